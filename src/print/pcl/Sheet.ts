import { argbWriter, type ArgbWriter } from "../../color/index.js";
import type { BufferedImage } from "../../image/index.js";
import { clamp } from "../../lang/index.js";
import type { BitLayout, DataBufferByte } from "../../raster/index.js";

/** An image that rectangles and rows of dots are stamped on. Edges are rounded to whole pixels. */
export class Sheet {
  /** Whether anything fell outside the image. */
  clipped = false;
  readonly width: number;
  readonly height: number;
  private readonly bits: BitLayout | null;
  private readonly write: ArgbWriter;
  private readonly row: Int32Array;
  private color: number | undefined = undefined;
  private colorByte = 0;

  constructor(private readonly image: BufferedImage) {
    const layout = image.getRaster().layout();
    this.bits = layout?.kind === "bits" && layout.bits === 1 ? layout : null;
    [this.width, this.height] = [image.getWidth(), image.getHeight()];
    this.write = argbWriter(image, "shown");
    this.row = new Int32Array(this.width);
  }

  fill(x1: number, y1: number, x2: number, y2: number, argb: number): void {
    const left = clamp(Math.round(x1), 0, this.width);
    const right = clamp(Math.max(Math.round(x2), Math.round(x1) + 1), 0, this.width);
    const top = clamp(Math.round(y1), 0, this.height);
    const bottom = clamp(Math.max(Math.round(y2), Math.round(y1) + 1), 0, this.height);
    this.clipped ||= x1 < -0.5 || y1 < -0.5 || x2 > this.width + 0.5 || y2 > this.height + 0.5;
    if (argb !== this.color) this.setColor(argb);
    for (let y = top; y < bottom && left < right; y++) {
      if (this.bits) this.fillBits(this.bits, y, left, right);
      else this.write(left, y, right - left, this.row, 0);
    }
  }

  private setColor(argb: number): void {
    this.color = argb;
    this.row.fill(argb);
    if (this.bits) this.colorByte = this.image.getColorModel().getDataElements(argb)[0] * 0xff;
  }

  private fillBits(
    { data, offset, bitOffset, stride }: BitLayout,
    y: number,
    left: number,
    right: number,
  ): void {
    const first = offset + y * stride + ((bitOffset + left) >> 3);
    const last = offset + y * stride + ((bitOffset + right - 1) >> 3);
    const head = 0xff >> ((bitOffset + left) & 7);
    const tail = 0xff << (-(bitOffset + right) & 7);
    data[first] ^= (data[first] ^ this.colorByte) & (first === last ? head & tail : head);
    if (first === last) return;
    data.fill(this.colorByte, first + 1, last);
    data[last] ^= (data[last] ^ this.colorByte) & tail;
  }
}

/** Visits each run of set bits among the first `count`. */
export function forEachRun(
  bytes: Uint8Array,
  count: number,
  visit: (start: number, end: number) => void,
): void {
  const end = Math.min(count, bytes.length * 8);
  const skip = (from: number, bit: number): number => {
    while (from < end && ((bytes[from >> 3] >> (~from & 7)) & 1) === bit)
      from += (from & 7) === 0 && bytes[from >> 3] === bit * 0xff ? 8 : 1;
    return Math.min(from, end);
  };
  for (let start = skip(0, 0); start < end;) {
    const stop = skip(start, 1);
    visit(start, stop);
    start = skip(stop, 0);
  }
}

/** Each four bits as eight. */
const DOUBLED = new Uint8Array(16).map((_, nibble) =>
  [8, 4, 2, 1].reduce((byte, bit) => byte * 4 + (nibble & bit ? 3 : 0), 0),
);

/** Copies a black and white image into packed rows at twice its size. */
export function doubleInto(image: BufferedImage, rows: Uint8Array, stride: number): void {
  const source = (image.getRaster().getDataBuffer() as DataBufferByte).getData();
  const sourceStride = source.length / image.getHeight();
  for (let y = 0, to = 0; y < image.getHeight(); y++, to += 2 * stride) {
    for (let i = 0; i < stride; i++)
      rows[to + i] = DOUBLED[(source[y * sourceStride + (i >> 1)] >> (i & 1 ? 0 : 4)) & 15];
    rows.copyWithin(to + stride, to, to + stride);
  }
}
