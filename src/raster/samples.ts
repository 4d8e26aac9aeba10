import { castToInt, toStoredInt } from "../lang/index.js";
import type { Layout } from "./layout.js";

// One sample, straight from a layout. Like the rows, these count from the top left pixel and check nothing.

export function readSample(layout: Layout, x: number, y: number, band: number): number {
  if (layout.kind === "component") {
    return castToInt(layout.banks[band][layout.offsets[band] + y * layout.stride + x * layout.pixelStride]);
  }
  const row = layout.offset + y * layout.stride;
  if (layout.kind === "packed")
    return ((layout.data[row + x] & layout.masks[band]) >>> layout.shifts[band]) | 0;
  const bit = layout.bitOffset + x * layout.bits;
  return (layout.data[row + (bit >>> 3)] >> (8 - layout.bits - (bit & 7))) & ((1 << layout.bits) - 1);
}

/** For integer storage only. */
export function writeSample(layout: Layout, x: number, y: number, band: number, sample: number): void {
  if (layout.kind === "component") {
    layout.banks[band][layout.offsets[band] + y * layout.stride + x * layout.pixelStride] =
      toStoredInt(sample);
    return;
  }
  const bit = layout.kind === "bits" ? layout.bitOffset + x * layout.bits : 0;
  const index = layout.offset + y * layout.stride + (layout.kind === "bits" ? bit >>> 3 : x);
  const shift = layout.kind === "bits" ? 8 - layout.bits - (bit & 7) : layout.shifts[band];
  const mask = layout.kind === "bits" ? ((1 << layout.bits) - 1) << shift : layout.masks[band];
  layout.data[index] = (layout.data[index] & ~mask) | ((toStoredInt(sample) << shift) & mask);
}
