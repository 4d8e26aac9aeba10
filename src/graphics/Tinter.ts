import type { Stages } from "../color/index.js";
import { pixelAt, type PixelGrid, putPixel } from "../raster/index.js";
import { lumaOf, premultiplied } from "../simd/index.js";

/** Each byte of an int times `share / 255`, rounded. */
function scaled(bytes: number, share: number): number {
  const low = (Math.imul(bytes & 0xff00ff, share) + 0x800080) | 0;
  const high = (Math.imul((bytes >>> 8) & 0xff00ff, share) + 0x800080) | 0;
  return (
    (((low + ((low >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) | ((high + ((high >>> 8) & 0xff00ff)) & 0xff00ff00)
  );
}

/**
 * Lays a colour over pixels of byte samples under a mask, where they are. The rows of an edge or a glyph are too short to
 * be worth the way through the workspace, which gives the same results.
 */
export class Tinter {
  private argb = 0;
  /** The premultiplied colour, in the order of the grid's bytes. */
  private pixel = 0;
  /** The bits of an alpha that is not premultiplied. */
  private readonly alphaBits: number;
  private readonly alphaShift: number;
  /** For each coverage: the last colour, the pixel under it, and what they gave. Text mostly lies on a plain ground. */
  private memo: Int32Array | null = null;

  private constructor(
    private readonly grid: PixelGrid,
    private readonly target: Stages,
  ) {
    this.alphaShift = grid.shifts[3] ?? 0;
    this.alphaBits = target.alpha === "straight" ? 0xff << this.alphaShift : 0;
  }

  static of(target: Stages): Tinter | null {
    const { grid } = target;
    return target.isLossless && grid?.hasByteSamples && grid.size !== 2 ? new Tinter(grid, target) : null;
  }

  /** Tints a row of pixels, each as far as its byte of the mask says. */
  tint(argb: number, x: number, y: number, count: number, mask: Uint8Array, at: number): void {
    if (argb !== this.argb) this.load(argb);
    const { grid, pixel } = this;
    const { view, size } = grid;
    const hiding = argb >>> 24 === 255 ? 255 : -1;
    // Along a level edge, one pixel after another has the same share and mostly the same ground.
    let lastShare = 0;
    let lastOld = 0;
    let tinted = 0;
    for (let i = at, to = grid.indexOf(x, y); i < at + count; i++, to += size) {
      const share = mask[i];
      if (share === hiding) putPixel(view, size, to, pixel);
      else if (share !== 0) {
        const old = pixelAt(view, size, to);
        if (share !== lastShare || old !== lastOld) tinted = this.over(old, share);
        lastShare = share;
        lastOld = old;
        putPixel(view, size, to, tinted);
      }
    }
  }

  /** The same for several rows under one row of a mask. */
  tintColumns(
    argb: number,
    x: number,
    y: number,
    count: number,
    rows: number,
    mask: Uint8Array,
    at: number,
  ): void {
    if (argb !== this.argb) this.load(argb);
    const { grid } = this;
    grid.warm(x, y, count, rows);
    for (let first = 0, end = 0; first < count; first = end) {
      const share = mask[at + first];
      while (end < count && mask[at + end] === share) end++;
      if (share === 255 && argb >>> 24 === 255) grid.fill(x + first, y, end - first, rows, this.pixel);
      else if (share !== 0) this.tintEvenly(argb, x + first, y, end - first, rows, share);
    }
  }

  /** The same for the dots of a mask. */
  stamp(argb: number, x: number, y: number, dots: Int32Array): void {
    if (argb !== this.argb) this.load(argb);
    const { view, size, stride } = this.grid;
    const corner = this.grid.indexOf(x, y);
    const memo = (this.memo ??= new Int32Array(256 * 3));
    for (let i = 0; i < dots.length; i++) {
      const dot = dots[i];
      const to = corner + (dot >> 20) * stride + ((dot >> 8) & 0xfff) * size;
      const old = pixelAt(view, size, to);
      const slot = (dot & 0xff) * 3;
      if (memo[slot] !== argb || memo[slot + 1] !== old) {
        memo[slot] = argb;
        memo[slot + 1] = old;
        memo[slot + 2] = this.over(old, dot & 0xff);
      }
      putPixel(view, size, to, memo[slot + 2]);
    }
  }

  /** The same for a block whose pixels all have one share. Neighbours are mostly alike, and then so are their results. */
  tintEvenly(argb: number, x: number, y: number, width: number, height: number, share: number): void {
    if (argb !== this.argb) this.load(argb);
    const { view, size, stride } = this.grid;
    let corner = this.grid.indexOf(x, y);
    let old = pixelAt(view, size, corner);
    let tinted = this.over(old, share);
    for (let row = 0; row < height; row++, corner += stride) {
      for (let to = corner; to < corner + width * size; to += size) {
        const pixel = pixelAt(view, size, to);
        if (pixel !== old) tinted = this.over((old = pixel), share);
        putPixel(view, size, to, tinted);
      }
    }
  }

  private over(old: number, share: number): number {
    const { alphaBits } = this;
    const own = (share * (this.argb >>> 24) * 257 + 0x8080) >> 16;
    const source = scaled(this.pixel, share);
    return (old & alphaBits) === alphaBits
      ? (source + scaled(old, 255 - own)) | 0
      : this.overTranslucent(source, own, old);
  }

  private load(argb: number): void {
    const { shifts } = this.grid;
    this.argb = argb;
    const color = premultiplied(
      this.target.format === "gray" ? (argb & 0xff000000) | (lumaOf(argb) * 0x10101) : argb,
    );
    this.pixel = shifts.reduce(
      (pixel, shift, band) => pixel | (((color >>> (band === 3 ? 24 : 16 - 8 * band)) & 0xff) << shift),
      0,
    );
  }

  private overTranslucent(source: number, own: number, old: number): number {
    if (own === 0) return old;
    const kept = scaled((old >>> this.alphaShift) & 0xff, 255 - own);
    const alpha = own + kept;
    const sum = source + scaled(old & ~this.alphaBits, kept);
    let result = alpha << this.alphaShift;
    for (let shift = 0; shift < 32; shift += 8) {
      if (shift !== this.alphaShift)
        result |= Math.min(255, ((((sum >>> shift) & 0xff) * 255 + (alpha >> 1)) / alpha) | 0) << shift;
    }
    return result;
  }
}
