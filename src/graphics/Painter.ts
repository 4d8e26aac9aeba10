import {
  type ArgbReader,
  type ArgbWriter,
  argbIntsOf,
  lumaOf,
  rgbBytesOf,
  type Surface,
} from "../color/index.js";
import { AlphaComposite } from "./AlphaComposite.js";
import { acceleratedBlender, type AlphaKind, blender, premultiply, unpremultiply } from "./blend.js";
import { alphaKindOf, drawingReader, drawingWriter, isPlainGray } from "./drawingRows.js";
import type { Region } from "./Region.js";

/** What is drawn: rows of ARGB ints, in the coordinates of the destination. */
export interface Paint {
  readonly read: ArgbReader;
  readonly alpha: AlphaKind;
  /** Whether it is one colour all over. */
  readonly solid?: boolean;
  /** The row of the dither pattern to use throughout, where Java 2D does not move on through it. */
  readonly ditherRow?: number;
}

/** Draws the columns from `left` up to `right` of a row, which the caller has clipped. */
export type SpanPainter = (y: number, left: number, right: number) => void;

export function solidPaint(argb: number): Paint {
  return {
    read: (_x, _y, width, out, at) => void out.fill(argb, at, at + width),
    alpha: argb >>> 24 === 255 ? "opaque" : "straight",
    solid: true,
  };
}

/** Whether what was there before has no part in the result. */
export function replaces(composite: AlphaComposite, alpha: AlphaKind): boolean {
  const rule = composite.getRule();
  return (
    composite.getAlpha() === 1 &&
    (rule === AlphaComposite.SRC || (rule === AlphaComposite.SRC_OVER && alpha === "opaque"))
  );
}

/** Puts paint on one surface. Every drawing method ends here. */
export class Painter {
  private readonly alpha: AlphaKind;
  private readonly source: Int32Array;
  private readonly writers = new Map<boolean, ArgbWriter>();
  private blending: { read: ArgbReader; target: Int32Array; kept: Uint8Array } | undefined = undefined;

  constructor(readonly surface: Surface) {
    this.alpha = alphaKindOf(surface);
    this.source = new Int32Array(surface.getRaster().getWidth());
  }

  fill(region: Region, paint: Paint, composite: AlphaComposite): void {
    region.forEachSpan(this.spanPainter(paint, composite));
  }

  spanPainter(paint: Paint, composite: AlphaComposite): SpanPainter {
    return replaces(composite, paint.alpha) ? this.replacing(paint) : this.compositing(paint, composite);
  }

  private writer(solid: boolean, ditherRow: number | undefined): ArgbWriter {
    if (ditherRow !== undefined) return drawingWriter(this.surface, solid, ditherRow);
    const write = this.writers.get(solid) ?? drawingWriter(this.surface, solid);
    this.writers.set(solid, write);
    return write;
  }

  private replacing({ read, alpha, solid = false, ditherRow }: Paint): SpanPainter {
    const direct = argbIntsOf(this.surface);
    if (direct && alpha !== "premultiplied") {
      return (y, left, right) => {
        read(left, y, right - left, direct.ints, direct.offset + y * direct.stride + left);
      };
    }
    const [row, write] = [this.source, this.writer(solid, ditherRow)];
    const same = alpha === "opaque" || (alpha === "premultiplied") === (this.alpha === "premultiplied");
    const convert = alpha === "premultiplied" ? unpremultiply : premultiply;
    return (y, left, right) => {
      read(left, y, right - left, row, 0);
      if (!same) for (let i = 0; i < right - left; i++) row[i] = convert(row[i]);
      write(left, y, right - left, row, 0);
    };
  }

  private compositing(paint: Paint, composite: AlphaComposite): SpanPainter {
    const { surface, source } = this;
    this.blending ??= {
      read: drawingReader(surface),
      target: new Int32Array(source.length),
      kept: new Uint8Array(source.length),
    };
    const { read, target, kept } = this.blending;
    const write = this.writer(false, paint.ditherRow);
    // Where reading and writing back changes nothing, untouched pixels need no care.
    const lossless = rgbBytesOf(surface) !== null;
    const blend = (lossless ? acceleratedBlender : blender)(composite, paint.alpha, this.alpha);
    const gray = isPlainGray(surface.getColorModel());
    const direct = argbIntsOf(surface);
    return (y, left, right) => {
      const count = right - left;
      paint.read(left, y, count, source, 0);
      if (direct) {
        blend(source, direct.ints.subarray(direct.offset + y * direct.stride + left), count, kept);
        return;
      }
      if (gray)
        for (let i = 0; i < count; i++) source[i] = (source[i] & 0xff000000) | (lumaOf(source[i]) * 0x10101);
      read(left, y, count, target, 0);
      blend(source, target, count, kept);
      for (let first = 0, end = lossless ? count : 0; first < count; first = ++end) {
        while (end < count && !kept[end]) end++;
        if (end > first) write(left + first, y, end - first, target, first);
      }
    };
  }
}
