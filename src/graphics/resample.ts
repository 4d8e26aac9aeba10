import type { ArgbReader } from "../color/index.js";
import { clamp } from "../lang/index.js";
import type { Interpolation } from "./RenderingHints.js";

/** A picture held whole as ARGB ints. */
export interface Picture {
  readonly pixels: Int32Array;
  readonly width: number;
  readonly height: number;
}

/** Where the centre of destination pixel (x, y) is in the picture: (u + x ux + y uy, v + x vx + y vy). */
export interface Walk {
  readonly u: number;
  readonly ux: number;
  readonly uy: number;
  readonly v: number;
  readonly vx: number;
  readonly vy: number;
}

type Sampler = (picture: Picture, u: number, v: number) => number;

/** Reads a picture along a walk. To interpolate, the picture must be premultiplied. Its edges repeat outwards. */
export function resampler(
  picture: Picture,
  { u, ux, uy, v, vx, vy }: Walk,
  interpolation: Interpolation,
): ArgbReader {
  const sample = SAMPLERS[interpolation];
  return (x, y, width, out, at) => {
    for (let i = 0; i < width; i++)
      out[at + i] = sample(picture, u + (x + i) * ux + y * uy, v + (x + i) * vx + y * vy);
  };
}

/** The weight of a pixel at some distance in Catmull and Rom's cubic. */
export function cubicWeight(distance: number): number {
  return distance < 1
    ? (1.5 * distance - 2.5) * distance * distance + 1
    : ((-0.5 * distance + 2.5) * distance - 4) * distance + 2;
}

function pixelAt({ pixels, width, height }: Picture, x: number, y: number): number {
  return pixels[clamp(y, 0, height - 1) * width + clamp(x, 0, width - 1)];
}

/** A position in 256ths of a pixel, counted from the first pixel's centre. */
const finePosition = (coordinate: number): number => Math.floor((coordinate - 0.5) * 256);

function bilinear(picture: Picture, u: number, v: number): number {
  const x = finePosition(u);
  const y = finePosition(v);
  const topLeft = pixelAt(picture, x >> 8, y >> 8);
  const topRight = pixelAt(picture, (x >> 8) + 1, y >> 8);
  const bottomLeft = pixelAt(picture, x >> 8, (y >> 8) + 1);
  const bottomRight = pixelAt(picture, (x >> 8) + 1, (y >> 8) + 1);
  let argb = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const top = between((topLeft >> shift) & 0xff, (topRight >> shift) & 0xff, x & 0xff);
    const bottom = between((bottomLeft >> shift) & 0xff, (bottomRight >> shift) & 0xff, x & 0xff);
    argb |= ((between(top, bottom, y & 0xff) + 0x8000) >> 16) << shift;
  }
  return argb;
}

function between(a: number, b: number, share: number): number {
  return (a << 8) + (b - a) * share;
}

/** Weights in 256ths, by distance in 256ths. The outer ones make each set of four add up. */
const CUBIC = new Int32Array(513).map((_, distance) => Math.trunc(cubicWeight(distance / 256) * 256));
for (let far = 384; far <= 512; far++) {
  const others = CUBIC[512 - far] + CUBIC[far - 256];
  CUBIC[far] = far === 384 ? (256 - others) >> 1 : 256 - others - CUBIC[768 - far];
}

function bicubic(picture: Picture, u: number, v: number): number {
  const x = finePosition(u);
  const y = finePosition(v);
  let [alpha, red, green, blue] = [0x8000, 0x8000, 0x8000, 0x8000];
  for (let row = (y >> 8) - 1; row <= (y >> 8) + 2; row++) {
    for (let column = (x >> 8) - 1; column <= (x >> 8) + 2; column++) {
      const weight = CUBIC[Math.abs(column * 256 - x)] * CUBIC[Math.abs(row * 256 - y)];
      const argb = pixelAt(picture, column, row);
      alpha += weight * (argb >>> 24);
      red += weight * ((argb >> 16) & 0xff);
      green += weight * ((argb >> 8) & 0xff);
      blue += weight * (argb & 0xff);
    }
  }
  alpha = clamp(alpha >> 16, 0, 255);
  return (
    (alpha << 24) |
    (clamp(red >> 16, 0, alpha) << 16) |
    (clamp(green >> 16, 0, alpha) << 8) |
    clamp(blue >> 16, 0, alpha)
  );
}

const SAMPLERS: Record<Interpolation, Sampler> = {
  nearest: (picture, u, v) => pixelAt(picture, Math.floor(u), Math.floor(v)),
  bilinear,
  bicubic,
};
