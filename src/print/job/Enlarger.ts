import { tryMixRows, tryStretchRow } from "../../simd/index.js";
import type { SampleLines } from "./SampleLines.js";
import type { Samples } from "./SheetType.js";

/** For each pixel along one side of the sheet, the two pixels or lines that it lies between, and how far, in 256ths. */
export interface Axis {
  readonly near: Int32Array;
  readonly far: Int32Array;
  readonly share: Int32Array;
}

/** Samples in 256ths, which takes 8 bits more than they have. */
type Sums = Uint16Array | Int32Array;

interface Line {
  index: number;
  readonly sums: Sums;
}

/** Bilinear rows of a picture. A line of it is stretched across once, for all the rows that lie beside it. */
export class Enlarger {
  private upper: Line;
  private lower: Line;
  /** Whether each pixel across is one of the picture's, and not a mix of two. */
  private readonly isSharp: boolean;
  /** Whether they are also the picture's neighbours, in its order. */
  private readonly isPlainCopy: boolean;

  constructor(
    private readonly lines: SampleLines,
    private readonly columns: Axis,
    private readonly rows: Axis,
  ) {
    const length = columns.near.length * lines.colors;
    const newSums = (): Sums => (lines.type.bits === 8 ? new Uint16Array(length) : new Int32Array(length));
    this.upper = { index: -1, sums: newSums() };
    this.lower = { index: -1, sums: newSums() };
    this.isSharp = columns.share.every((share) => share === 0);
    this.isPlainCopy =
      this.isSharp && columns.near.every((at, x) => at === columns.near[0] + x * lines.colors);
  }

  read(y: number, row: Samples): void {
    const near = this.rows.near[y];
    const far = this.rows.far[y];
    const down = this.rows.share[y];
    if (this.isPlainCopy && down === 0) {
      const start = this.columns.near[0];
      return row.set(this.lines.at(near).subarray(start, start + this.upper.sums.length));
    }
    if (this.isSharp && down === 0)
      return pick(this.lines.at(near), this.columns.near, this.lines.colors, row);
    if (this.lower.index === near || this.upper.index === far)
      [this.upper, this.lower] = [this.lower, this.upper];
    const first = this.stretch(this.upper, near);
    const second = down === 0 ? first : this.stretch(this.lower, far);
    const areBytes =
      row instanceof Uint8Array && first instanceof Uint16Array && second instanceof Uint16Array;
    if (!(areBytes && tryMixRows(first, second, down, row))) blend(first, second, down, row);
  }

  private stretch(line: Line, index: number): Sums {
    if (line.index !== index) stretch(this.lines.at(index), this.columns, this.lines.colors, line.sums);
    line.index = index;
    return line.sums;
  }
}

function stretch(samples: Samples, { near, far, share }: Axis, colors: number, sums: Sums): void {
  const areBytes = samples instanceof Uint8Array && sums instanceof Uint16Array;
  if (areBytes && tryStretchRow(samples, colors, near, share, sums)) return;
  for (let color = 0; color < colors; color++) {
    for (let x = 0, to = color; x < near.length; x++, to = (to + colors) | 0) {
      const left = samples[(near[x] + color) | 0];
      sums[to] = ((left << 8) + Math.imul(samples[(far[x] + color) | 0] - left, share[x])) | 0;
    }
  }
}

function pick(samples: Samples, places: Int32Array, colors: number, row: Samples): void {
  for (let color = 0; color < colors; color++)
    for (let x = 0, to = color; x < places.length; x++, to = (to + colors) | 0)
      row[to] = samples[(places[x] + color) | 0];
}

/** With 16 bits, the sum fills an unsigned int. */
function blend(first: Sums, second: Sums, down: number, row: Samples): void {
  for (let i = 0; i < first.length; i++)
    row[i] = ((first[i] << 8) + Math.imul(second[i] - first[i], down) + 0x8000) >>> 16;
}
