import { type AlphaKind, type ArgbReader, Stages } from "../color/index.js";
import type { Mask } from "../font/index.js";
import { type Block, type Box, coverBox } from "../geom/index.js";
import { type PixelGrid, putPixel } from "../raster/index.js";
import { premultiplied } from "../simd/index.js";
import { AlphaComposite } from "./AlphaComposite.js";
import { Compositor } from "./Compositor.js";
import { FetchingPainter, Painter } from "./Painter.js";
import type { Region } from "./Region.js";
import { Tinter } from "./Tinter.js";

/** Up to this width, a block is quicker to tint where it is than through the workspace. */
const NARROW = 24;
const WHOLE = /* @__PURE__ */ new Uint8Array(NARROW).fill(255);

/** Paints in one colour under an `AlphaComposite`. It is loaded anew for each call, and keeps what it can from the last. */
export class Brush extends Painter {
  private argb = 0;
  /** The composite's rule, and the one that does the same where a pixel is wholly covered. */
  private rule = 0;
  private fullRule = 0;
  /** By rule. Those for masks take the colour premultiplied, as Java 2D's do, which shows on faint pixels. */
  private readonly fillers: (Painter | undefined)[] = [];
  private readonly coverers: (Painter | undefined)[] = [];
  private readonly tinter: Tinter | null;

  constructor(private readonly target: Stages) {
    super();
    this.tinter = Tinter.of(target);
  }

  /**
   * The extra alpha goes into the colour, so that `Src` can store it as it is.
   * @param dithers - Whether a palette dithers the colour, as Java 2D does under smoothing or a clip that is no rectangle.
   */
  load(color: number, composite: AlphaComposite, dithers: boolean): this {
    const { target } = this;
    const clears = composite.getRule() === AlphaComposite.CLEAR;
    const alpha = Math.round((color >>> 24) * composite.getAlpha());
    this.rule = clears ? AlphaComposite.SRC : composite.getRule();
    const covers =
      alpha === 255 && this.rule === AlphaComposite.SRC_OVER && !(dithers && target.format === "palette");
    this.fullRule = covers ? AlphaComposite.SRC : this.rule;
    this.argb = clears ? 0 : (alpha << 24) | (color & 0xffffff);
    const encode = this.fullRule === AlphaComposite.SRC ? target.encode : null;
    this.grid = encode && target.grid;
    if (encode) this.pixel = encode(target.alpha === "premultiplied" ? premultiplied(this.argb) : this.argb);
    return this;
  }

  fill(x: number, y: number, width: number, height: number): void {
    if (this.grid) this.grid.fill(x, y, width, height, this.pixel);
    else if (width <= NARROW && this.tinter && this.rule === AlphaComposite.SRC_OVER)
      this.tinter.tintColumns(this.argb, x, y, width, height, WHOLE, 0);
    else
      (this.fillers[this.fullRule] ??= this.painterFor(this.fullRule, "straight")).fill(x, y, width, height);
  }

  cover(x: number, y: number, count: number, coverage: Uint8Array, at: number): void {
    if (this.tinter && this.rule === AlphaComposite.SRC_OVER)
      return this.tinter.tint(this.argb, x, y, count, coverage, at);
    (this.coverers[this.rule] ??= this.painterFor(this.rule, "premultiplied")).cover(
      x,
      y,
      count,
      coverage,
      at,
    );
    // Wholly covered pixels get just what a fill gives them, which in a palette is the nearest entry.
    if (this.grid)
      for (let i = 0; i < count; i++) if (coverage[at + i] === 255) this.grid.set(x + i, y, this.pixel);
  }

  coverRows(x: number, y: number, count: number, rows: number, coverage: Uint8Array, at: number): void {
    if (this.tinter && this.rule === AlphaComposite.SRC_OVER)
      this.tinter.tintColumns(this.argb, x, y, count, rows, coverage, at);
    else for (let row = 0; row < rows; row++) this.cover(x, y + row, count, coverage, at);
  }

  /** Paints an upright rectangle with smooth edges. It returns false, having done nothing, if it has no quick way. */
  tryFillSmoothly(box: Box, bounds: Block): boolean {
    const isFinite = Number.isFinite(box.left + box.top + box.right + box.bottom);
    if (!isFinite || !this.tinter || this.rule !== AlphaComposite.SRC_OVER) return false;
    coverBox(box, bounds, this);
    return true;
  }

  coverBlock(x: number, y: number, width: number, height: number, level: number): void {
    if (level === 255) this.fill(x, y, width, height);
    else if (level > 0) this.tinter?.tintEvenly(this.argb, x, y, width, height, level);
  }

  override stamp(region: Region, mask: Mask, x: number, y: number, isSmooth: boolean): void {
    const { grid, pixel } = this;
    const { width, height, dots } = mask;
    const isWhole = region.isRectangle && region.holds(x, y, width, height);
    if (isWhole && grid && !isSmooth) setDots(grid, x | 0, y | 0, dots, pixel);
    else if (isWhole && this.tinter && this.rule === AlphaComposite.SRC_OVER)
      this.tinter.stamp(this.argb, x | 0, y | 0, dots);
    else super.stamp(region, mask, x, y, isSmooth);
  }

  private painterFor(rule: number, alpha: AlphaKind): Painter {
    const { target } = this;
    // A plain colour takes a palette's nearest entry, where a picture is dithered.
    const isPlain = rule === AlphaComposite.SRC && alpha === "straight" && target.format === "palette";
    const fetch: ArgbReader = (_x, _y, count, out, at) => {
      const argb = alpha === "straight" ? this.argb : premultiplied(this.argb);
      for (let i = at; i < at + count; i++) out[i] = argb;
    };
    return new FetchingPainter(
      fetch,
      new Compositor(
        isPlain ? new Stages(target.surface, "managed") : target,
        AlphaComposite.getInstance(rule),
        alpha,
      ),
    );
  }
}

/** Gives one pixel to all the dots of a mask whose corner is at (x, y). */
function setDots(grid: PixelGrid, x: number, y: number, dots: Int32Array, pixel: number): void {
  const { view, size, stride } = grid;
  const corner = grid.indexOf(x, y) | 0;
  for (let i = 0; i < dots.length; i++) {
    const column = (dots[i] >> 8) & 0xfff;
    const row = dots[i] >> 20;
    if (size === 0) grid.set(x + column, y + row, pixel);
    else putPixel(view, size, (corner + Math.imul(row, stride) + Math.imul(column, size)) | 0, pixel);
  }
}
