import type { AffineTransform } from "../geom/index.js";
import { cubicWeight, insideSpan, type Interpolation, parallelogramOf } from "../graphics/index.js";
import { clamp, type DataArray, float, sequence } from "../lang/index.js";
import { byteLayoutOf, elementReader, elementWriter, newElementRow, type Raster, sameChannels, sampleReader, sampleWriter, TYPE_FLOAT, type WritableRaster } from "../raster/index.js";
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

type SpanFiller = (grid: Grid, span: Span, out: DataArray) => void;

/** Fills the pixels of `dst` whose centres `inverse` takes into `src`. Both count from their top left pixel. */
export function warp(src: Raster, dst: WritableRaster, inverse: AffineTransform, interpolation: Interpolation): void {
  const [du, dv] = [inverse.getScaleX(), inverse.getShearY()];
  const spans = spansOf(src, dst, inverse, interpolation === "nearest" ? 0 : 0.5);
  const [from, to] = [byteLayoutOf(src), byteLayoutOf(dst)];
  if (interpolation === "bilinear" && from && to && sameChannels(from, to) && tryBilinear(from, to, spans, du, dv)) return;

  // Nearest neighbours move whole pixels, so those of one kind need no unpacking.
  const whole = interpolation === "nearest" && sameElements(src, dst);
  const [read, write] = whole ? [elementReader(src), elementWriter(dst)] : [sampleReader(src), sampleWriter(dst)];
  const [width, height, bands] = [src.getWidth(), src.getHeight(), whole ? src.getNumDataElements() : src.getNumBands()];
  const bits = Math.max(...src.getSampleModel().getSampleSize());
  const values = whole ? newElementRow(src, width * height) : new (bits <= 8 ? Uint8Array : bits <= 16 || src.getTransferType() === TYPE_FLOAT ? Float32Array : Float64Array)(width * height * bands);
  for (let y = 0; y < height; y++) read(0, y, width, values, y * width * bands);

  const results = new (bits <= 16 ? Float32Array : Float64Array)(dst.getWidth() * bands);
  const [row, round] = [whole ? newElementRow(dst) : results, rowRounder(dst)];
  const fill = interpolation === "bilinear" ? bilinear(bits <= 16 ? float : Number) : interpolation === "bicubic" ? bicubic : nearest;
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
    const { x: u, y: v, ux: du, uy: dv } = parallelogramOf({ x: 0.5, y: y + 0.5, width: 1, height: 1 }, inverse);
    const [first, end] = insideSpan(insideSpan([0, dst.getWidth()], u, du, src.getWidth()), v, dv, src.getHeight());
    return first < end ? [{ y, first, end, u: u - shift, v: v - shift }] : [];
  });
}

/** The JDK steps along a row with 16 binary places, which decides the pixel where a centre is on a boundary. */
const fixed = (value: number): number => Math.trunc(value * 65536) / 65536;

function nearest({ values, width, height, bands, du, dv }: Grid, { first, end, u, v }: Span, out: DataArray): void {
  const [startX, startY, stepX, stepY] = [u + first * du, v + first * dv, du, dv].map(fixed);
  for (let i = 0, to = 0; i < end - first; i++) {
    const from = (clamp(Math.floor(startY + i * stepY), 0, height - 1) * width + clamp(Math.floor(startX + i * stepX), 0, width - 1)) * bands;
    for (let band = 0; band < bands; band++) out[to++] = values[from + band];
  }
}

/** With `float` as `narrow`, the arithmetic is the kernel's. */
function bilinear(narrow: (value: number) => number): SpanFiller {
  const mix = (a: number, b: number, share: number): number => narrow(a + narrow(narrow(b - a) * share));
  return ({ values, width, height, bands, du, dv }, { first, end, u, v }, out) => {
    for (let i = first, to = 0; i < end; i++) {
      const column = Math.floor(u + i * du);
      const row = Math.floor(v + i * dv);
      const across = narrow(u + i * du - column);
      const down = narrow(v + i * dv - row);
      const left = Math.max(column, 0) * bands;
      const right = Math.min(column + 1, width - 1) * bands;
      const above = Math.max(row, 0) * width * bands;
      const below = Math.min(row + 1, height - 1) * width * bands;
      for (let band = 0; band < bands; band++) {
        const top = mix(values[above + left + band], values[above + right + band], across);
        out[to++] = mix(top, mix(values[below + left + band], values[below + right + band], across), down);
      }
    }
  };
}

function bicubic({ values, width, height, bands, du, dv }: Grid, { first, end, u, v }: Span, out: DataArray): void {
  // For bytes the JDK truncates along the way. Leaning the same way keeps the two within a level.
  out.fill(values.BYTES_PER_ELEMENT === 1 ? -0.125 : 0);
  const [startX, startY, stepX, stepY] = [u + first * du + 0.5, v + first * dv + 0.5, du, dv].map(fixed);
  for (let i = 0, to = 0; i < end - first; i++, to += bands) {
    // The JDK has weights for 512 positions between two pixels.
    const x = Math.floor((startX + i * stepX) * 512) / 512 - 0.5;
    const y = Math.floor((startY + i * stepY) * 512) / 512 - 0.5;
    for (let row = Math.floor(y) - 1; row <= y + 2; row++) {
      const rowWeight = cubicWeight(Math.abs(row - y));
      for (let column = Math.floor(x) - 1; column <= x + 2; column++) {
        const weight = rowWeight * cubicWeight(Math.abs(column - x));
        const from = (clamp(row, 0, height - 1) * width + clamp(column, 0, width - 1)) * bands;
        for (let band = 0; band < bands; band++) out[to + band] += weight * values[from + band];
      }
    }
  }
}
