import type { AffineTransform } from "../geom/index.js";
import { cubicWeight, insideSpan, type Interpolation, parallelogramOf } from "../graphics/index.js";
import { clamp, type DataArray, lazy, sequence } from "../lang/index.js";
import {
  byteLayoutOf,
  elementReader,
  elementWriter,
  newElementRow,
  type Raster,
  sameChannels,
  sampleReader,
  sampleWriter,
  TYPE_FLOAT,
  type WritableRaster,
} from "../raster/index.js";
import { type Span, tryBilinear } from "../simd/index.js";
import { rowRounder } from "./images.js";

/** The source of a warp, held whole, and the step through it from one destination pixel to the next. */
interface Grid {
  readonly values: DataArray;
  readonly width: number;
  readonly height: number;
  readonly bands: number;
  readonly du: number;
  readonly dv: number;
}

/** With 32 binary places, stepping along a row is exact, so the kernel and the plain code meet the same pixels. */
const exact = (value: number): number => Math.round(value * 2 ** 32) / 2 ** 32;

/** Fills the pixels of `dst` whose centres `inverse` takes into `src`. Both count from their top left pixel. */
export function warp(
  src: Raster,
  dst: WritableRaster,
  inverse: AffineTransform,
  interpolation: Interpolation,
): void {
  const [du, dv] = [inverse.getScaleX(), inverse.getShearY()].map(exact);
  const spans = spansOf(src, dst, inverse, interpolation === "nearest" ? 0 : 0.5);
  const [from, to] = [byteLayoutOf(src), byteLayoutOf(dst)];
  if (
    interpolation === "bilinear" &&
    from &&
    to &&
    sameChannels(from, to) &&
    tryBilinear(from, to, spans, du, dv)
  )
    return;

  // Nearest neighbours move whole pixels, so those of one kind need no unpacking.
  const whole = interpolation === "nearest" && sameElements(src, dst);
  const [read, write] = whole
    ? [elementReader(src), elementWriter(dst)]
    : [sampleReader(src), sampleWriter(dst)];
  const [width, height, bands] = [
    src.getWidth(),
    src.getHeight(),
    whole ? src.getNumDataElements() : src.getNumBands(),
  ];
  const bits = Math.max(...src.getSampleModel().getSampleSize());
  const values = whole
    ? newElementRow(src, width * height)
    : new (bits <= 8
        ? Uint8Array
        : bits <= 16 || src.getTransferType() === TYPE_FLOAT
          ? Float32Array
          : Float64Array)(width * height * bands);
  for (let y = 0; y < height; y++) read(0, y, width, values, y * width * bands);

  const results = new (bits <= 16 ? Float32Array : Float64Array)(dst.getWidth() * bands);
  const [row, round] = [whole ? newElementRow(dst) : results, rowRounder(dst)];
  const fill = { nearest, bilinear, bicubic }[interpolation];
  for (const span of spans) {
    fill({ values, width, height, bands, du, dv }, span, row);
    if (!whole) round(results, (span.end - span.first) * bands);
    write(span.first, span.y, span.end - span.first, row, 0);
  }
}

function sameElements(a: Raster, b: Raster): boolean {
  const [first, second] = [a, b].map((raster) => raster.layout());
  if (!first || first.kind !== second?.kind || a.getTransferType() !== b.getTransferType()) return false;
  return first.kind !== "packed" || first.masks.join() === (second as typeof first).masks.join();
}

/** `shift` moves the origin from the first pixel's corner to its centre. */
function spansOf(src: Raster, dst: Raster, inverse: AffineTransform, shift: number): Span[] {
  return sequence(dst.getHeight()).flatMap((y) => {
    const step = parallelogramOf({ x: 0.5, y: y + 0.5, width: 1, height: 1 }, inverse);
    const [u, v, du, dv] = [step.x, step.y, step.ux, step.uy].map(exact);
    const [first, end] = insideSpan(
      insideSpan([0, dst.getWidth()], u, du, src.getWidth()),
      v,
      dv,
      src.getHeight(),
    );
    return first < end ? [{ y, first, end, u: u - shift, v: v - shift }] : [];
  });
}

/** The JDK steps along a row with 16 binary places, which decides the pixel where a centre is on a boundary. */
const fixed = (value: number): number => Math.trunc(value * 65536) / 65536;

function nearest(
  { values, width, height, bands, du, dv }: Grid,
  { first, end, u, v }: Span,
  out: DataArray,
): void {
  const [startX, startY, stepX, stepY] = [u + first * du, v + first * dv, du, dv].map(fixed);
  for (let i = 0, to = 0; i < end - first; i++) {
    const from =
      (clamp(Math.floor(startY + i * stepY), 0, height - 1) * width +
        clamp(Math.floor(startX + i * stepX), 0, width - 1)) *
      bands;
    for (let band = 0; band < bands; band++) out[to++] = values[from + band];
  }
}

/** Goes from one value towards another by a share from 0 to 1. */
type Mix = (a: number, b: number, share: number) => number;

const mixExactly: Mix = (a, b, share) => a + (b - a) * share;
/** The kernel's arithmetic: values with 7 binary places, and shares with 15. */
const mixBytes: Mix = (a, b, share) => a + (((b - a) * 128 * Math.floor(share * 32768) + 16384) >> 15) / 128;

function bilinear(
  { values, width, height, bands, du, dv }: Grid,
  { first, end, u, v }: Span,
  out: DataArray,
): void {
  const mix = values.BYTES_PER_ELEMENT === 1 ? mixBytes : mixExactly;
  for (let i = first, to = 0; i < end; i++) {
    const column = Math.floor(u + i * du);
    const row = Math.floor(v + i * dv);
    const across = u + i * du - column;
    const down = v + i * dv - row;
    const left = Math.max(column, 0) * bands;
    const right = Math.min(column + 1, width - 1) * bands;
    const above = Math.max(row, 0) * width * bands;
    const below = Math.min(row + 1, height - 1) * width * bands;
    for (let band = 0; band < bands; band++) {
      const near = mix(values[above + left + band], values[below + left + band], down);
      out[to++] = mix(near, mix(values[above + right + band], values[below + right + band], down), across);
    }
  }
}

/** The JDK has weights for this many positions between two pixels. */
const PHASES = 512;
/** For each of them, the weights of four pixels in a row. */
const CUBIC = lazy(() =>
  new Float64Array(PHASES * 4).map((_, i) => cubicWeight(Math.abs((i & 3) - 1 - (i >> 2) / PHASES))),
);

function bicubic(
  { values, width, height, bands, du, dv }: Grid,
  { first, end, u, v }: Span,
  out: DataArray,
): void {
  const weights = CUBIC();
  // For bytes the JDK truncates along the way. Leaning the same way keeps the two within a level.
  const bias = values.BYTES_PER_ELEMENT === 1 ? -0.125 : 0;
  const [startX, startY, stepX, stepY] = [u + first * du + 0.5, v + first * dv + 0.5, du, dv].map(fixed);
  for (let i = 0, to = 0; i < end - first; i++) {
    const x = startX + i * stepX - 0.5;
    const y = startY + i * stepY - 0.5;
    const column = Math.floor(x) | 0;
    const row = Math.floor(y) | 0;
    const across = (((x - column) * PHASES) | 0) * 4;
    const down = (((y - row) * PHASES) | 0) * 4;
    const [a, b] = [clamp(column - 1, 0, width - 1) * bands, clamp(column, 0, width - 1) * bands];
    const [c, d] = [clamp(column + 1, 0, width - 1) * bands, clamp(column + 2, 0, width - 1) * bands];
    for (let band = 0; band < bands; band++) {
      let sum = bias;
      for (let k = 0; k < 4; k++) {
        const line = clamp(row - 1 + k, 0, height - 1) * width * bands + band;
        const near = weights[across + 1] * values[line + b] + weights[across + 2] * values[line + c];
        sum +=
          weights[down + k] *
          (near + weights[across] * values[line + a] + weights[across + 3] * values[line + d]);
      }
      out[to++] = sum;
    }
  }
}
