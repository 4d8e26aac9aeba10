// What kernels/modules/ export. Each kernel gives exactly the results of the plain code that it stands in for.
// Parameters such as `from`, `to` and `at` are addresses in the kernels' memory, and a
// kernel may read and write up to 64 bytes past the end of its work.

/** 1 for true and 0 for false. */
export type Flag = number;

/**
 * Makes `count` pixels of `size` bytes from a window of rows that are `stride` bytes apart. It walks from (u, v) in steps
 * of (du, dv), all multiples of 2^-32. A position's whole part is the first pixel that it reads.
 */
export type Sample<Rest extends unknown[] = []> = (
  window: number,
  stride: number,
  size: number,
  u: number,
  v: number,
  du: number,
  dv: number,
  count: number,
  to: number,
  ...rest: Rest
) => void;

export interface InterpolationKernels {
  /** Positions count in 256ths, and the result is rounded once, as in Java's drawing. */
  readonly bilinearCoarse: Sample;
  /** Positions count in 32,768ths, and the result is rounded after each direction, as in Java's ops. */
  readonly bilinearFine: Sample;
  /** `weights` has four shorts for each of 512 positions. A row's sum loses `rowShift` bits, and the whole 16. */
  readonly bicubic: Sample<[weights: number, rowShift: number, limitToAlpha: Flag]>;
  /** For channels of 16 bits, with the positions and the weights of the ops. */
  readonly bilinearShorts: Sample;
  readonly bicubicShorts: Sample<[weights: number]>;
}

/** The kernels of drawing. Each has a twin in `plain/` for where there is no WebAssembly. */
export interface SpanKernels {
  readonly nearest: Sample;
  premultiply(at: number, count: number): void;
  unpremultiply(at: number, count: number): void;
  /** Gives red, green and blue the luma of the three. */
  toGray(from: number, to: number, count: number): void;
  /** What {@link blend} gives for `SrcOver` onto opaque pixels, sooner. */
  blendOver(from: number, to: number, count: number, extraAlpha: number, premultiplied: Flag): void;
  /**
   * Porter and Duff's rules: the share of each side is `base + slope * (the other's alpha)`. `mask` has a byte of
   * coverage for each pixel, or is 0. `kept` receives an int for each, which is not 0 where nothing was drawn.
   */
  blend(
    from: number,
    to: number,
    count: number,
    extraAlpha: number,
    sourceBase: number,
    sourceSlope: number,
    targetBase: number,
    targetSlope: number,
    sourcePremultiplied: Flag,
    targetPremultiplied: Flag,
    mask: number,
    kept: number,
  ): void;
}

/** The rest stand in for loops that their callers have. */
export interface Kernels extends SpanKernels {
  lookup(at: number, count: number): void;
  applyFormulas(at: number, count: number, terms: number): void;
  lookupPairs(at: number, count: number, tables: number): void;
  tabulatePairs(tables: number): void;
  expandBits(from: number, to: number, count: number, off: number, on: number): void;
  expandBytes(from: number, to: number, count: number): void;
  shuffle(
    from: number,
    fromSize: number,
    to: number,
    toSize: number,
    count: number,
    a: number,
    b: number,
    c: number,
    d: number,
    fill: number,
  ): void;
  /** Java 2D's luma, in ushorts. */
  toDeepGray(from: number, to: number, count: number): void;
  /** Between ARGB ints and ushorts with three masks, as drawing has it. */
  toFields(from: number, to: number, count: number, red: number, green: number, blue: number): void;
  fromFields(from: number, to: number, count: number, red: number, green: number, blue: number): void;
  /** Looks colours up in a cube of 32 steps a side. `errors` has signed bytes to add to each of eight pixels in turn. */
  toCube(from: number, to: number, count: number, cube: number, errors: number, keepsPrimaries: Flag): void;
  /** The low bit of each byte, the first in the highest place. */
  packBits(from: number, to: number, count: number): void;
}

export interface FilterKernels {
  /** Multiplies pixels of ints by a matrix: four floats for each band, and four to add. */
  combine(from: number, bands: number, to: number, results: number, count: number, matrix: number): void;
  widen(from: number, to: number, count: number): void;
  widenShorts(from: number, to: number, count: number): void;
  /** Multiplies or divides the colours among `count` floats, four to a pixel, by alpha out of 255. */
  scaleByAlpha(at: number, count: number, alphaChannel: number, divide: Flag): void;
  accumulate(taps: number, tapCount: number, to: number, count: number): void;
  narrow(from: number, to: number, count: number): void;
  narrowShorts(from: number, to: number, count: number): void;
  stretchRow(line: number, colors: number, starts: number, shares: number, to: number, count: number): void;
  mixRows(first: number, second: number, share: number, to: number, count: number): void;
  diffuse(grays: number, owed: number, width: number, step: number): void;
  spreadErrors(errors: number, owed: number, width: number, step: number): void;
  packBits(from: number, to: number, count: number): void;
}

export interface CodecKernels {
  expandRuns(
    from: number,
    inputEnd: number,
    to: number,
    outputEnd: number,
    size: number,
    flips: number,
  ): void;
  /** `steps` has 64 ints. The samples are `stride` bytes from row to row. */
  inverseBlocks(from: number, count: number, steps: number, to: number, stride: number): void;
  forwardBlocks(from: number, stride: number, count: number, steps: number, to: number): void;
  doubleRow(near: number, far: number, to: number, count: number, evenBias: number, oddBias: number): void;
  halveRows(upper: number, lower: number, to: number, count: number): void;
  fromLumaChroma(lumas: number, blues: number, reds: number, to: number, count: number): void;
  toLumaChroma(from: number, lumas: number, blues: number, reds: number, count: number): void;
  startCodes(to: number, bits: number, count: number): void;
  encodeBlock(at: number, difference: number, dcCodes: number, acCodes: number, ranks: number): void;
  endCodes(): void;
}
