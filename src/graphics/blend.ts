import { packARGB } from "../color/index.js";
import { tryBlendOver } from "../simd/index.js";
import { AlphaComposite } from "./AlphaComposite.js";

// Java 2D composites in 8 bits and rounds at each step. Dividing by a small alpha magnifies any other rounding,
// so the steps here are the same.

/** `a * b / 255`, rounded. */
export function scale(a: number, b: number): number {
  return (a * b * 257 + 0x8080) >> 16;
}

function unscale(value: number, alpha: number): number {
  return value >= alpha ? 255 : ((value * 255 + (alpha >> 1)) / alpha) | 0;
}

export function premultiply(argb: number): number {
  const alpha = argb >>> 24;
  if (alpha === 255) return argb;
  return packARGB(
    alpha,
    scale(alpha, (argb >> 16) & 0xff),
    scale(alpha, (argb >> 8) & 0xff),
    scale(alpha, argb & 0xff),
  );
}

export function unpremultiply(argb: number): number {
  const alpha = argb >>> 24;
  if (alpha === 255 || alpha === 0) return argb;
  return packARGB(
    alpha,
    unscale((argb >> 16) & 0xff, alpha),
    unscale((argb >> 8) & 0xff, alpha),
    unscale(argb & 0xff, alpha),
  );
}

/** What the alpha of a row of ARGB ints means. */
export type AlphaKind = "opaque" | "straight" | "premultiplied";

/** The share of one picture that remains, as `base + slope * (the other's alpha)`. */
type Share = readonly [base: number, slope: number];
const NONE: Share = [0, 0];
const ALL: Share = [255, 0];
const INSIDE: Share = [0, 1];
const OUTSIDE: Share = [255, -1];

const SHARES: Record<number, readonly [source: Share, target: Share]> = {
  [AlphaComposite.CLEAR]: [NONE, NONE],
  [AlphaComposite.SRC]: [ALL, NONE],
  [AlphaComposite.DST]: [NONE, ALL],
  [AlphaComposite.SRC_OVER]: [ALL, OUTSIDE],
  [AlphaComposite.DST_OVER]: [OUTSIDE, ALL],
  [AlphaComposite.SRC_IN]: [INSIDE, NONE],
  [AlphaComposite.DST_IN]: [NONE, INSIDE],
  [AlphaComposite.SRC_OUT]: [OUTSIDE, NONE],
  [AlphaComposite.DST_OUT]: [NONE, OUTSIDE],
  [AlphaComposite.SRC_ATOP]: [INSIDE, OUTSIDE],
  [AlphaComposite.DST_ATOP]: [OUTSIDE, INSIDE],
  [AlphaComposite.XOR]: [OUTSIDE, OUTSIDE],
};

/** Combines `count` source pixels into `target`. It sets `kept[i]` where a pixel is to stay as it is stored. */
export type Blender = (source: Int32Array, target: Int32Array, count: number, kept: Uint8Array) => void;

export function blender(composite: AlphaComposite, from: AlphaKind, to: AlphaKind): Blender {
  const [[sourceBase, sourceSlope], [targetBase, targetSlope]] = SHARES[composite.getRule()];
  const extra = extraAlphaOf(composite);
  const covers = extra === 255 && composite.getRule() === AlphaComposite.SRC_OVER;
  return (source, target, count, kept) => {
    for (let i = 0; i < count; i++) {
      const s = source[i];
      if (covers && s >>> 24 === 255) {
        target[i] = s;
        kept[i] = 0;
        continue;
      }
      const t = to === "opaque" ? target[i] | (0xff << 24) : target[i];
      const sourceShare = sourceBase + sourceSlope * (t >>> 24);
      const targetShare = targetBase + targetSlope * scale(extra, s >>> 24);
      const sourceAlpha = scale(sourceShare, scale(extra, s >>> 24));
      const targetAlpha = scale(targetShare, t >>> 24);
      kept[i] = Number(sourceAlpha === 0 && targetShare === 255);
      if (kept[i]) continue;
      const a = from === "premultiplied" ? scale(sourceShare, extra) : sourceAlpha;
      const b = to === "premultiplied" ? targetShare : targetAlpha;
      const result = packARGB(
        sourceAlpha + targetAlpha,
        mix(s >> 16, a, t >> 16, b),
        mix(s >> 8, a, t >> 8, b),
        mix(s, a, t, b),
      );
      target[i] = to === "premultiplied" ? result : unpremultiply(result);
    }
  };
}

/** The same results through a kernel, for the common case of drawing over opaque pixels. It leaves `kept` alone. */
export function acceleratedBlender(composite: AlphaComposite, from: AlphaKind, to: AlphaKind): Blender {
  const plain = blender(composite, from, to);
  if (composite.getRule() !== AlphaComposite.SRC_OVER || to !== "opaque") return plain;
  return (source, target, count, kept) => {
    if (!tryBlendOver(source, target, count, extraAlphaOf(composite), from === "premultiplied"))
      plain(source, target, count, kept);
  };
}

function extraAlphaOf(composite: AlphaComposite): number {
  return Math.round(composite.getAlpha() * 255);
}

function mix(source: number, sourceWeight: number, target: number, targetWeight: number): number {
  return Math.min(255, scale(source & 0xff, sourceWeight) + scale(target & 0xff, targetWeight));
}
