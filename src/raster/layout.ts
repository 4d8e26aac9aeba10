import { bytesOf, type DataArray, HOST_IS_LITTLE_ENDIAN, isExactly } from "../lang/index.js";
import { BandedSampleModel } from "./BandedSampleModel.js";
import { isBuiltInBuffer } from "./buffers.js";
import { ComponentSampleModel } from "./ComponentSampleModel.js";
import { TYPE_BYTE, TYPE_INT } from "./dataTypes.js";
import { MultiPixelPackedSampleModel } from "./MultiPixelPackedSampleModel.js";
import { PixelInterleavedSampleModel } from "./PixelInterleavedSampleModel.js";
import type { Raster } from "./Raster.js";
import { SinglePixelPackedSampleModel } from "./SinglePixelPackedSampleModel.js";

// A layout says where a raster's samples are in memory, counted from its top left pixel. Every fast path starts
// from one. A raster has none if a subclass could change what its samples are, or if its arrays are too short.

/** An element for each sample. */
export interface ComponentLayout {
  readonly kind: "component";
  /** The array and first index of each band. */
  readonly banks: readonly DataArray[];
  readonly offsets: readonly number[];
  readonly pixelStride: number;
  readonly stride: number;
}

/** An element for each pixel. */
export interface PackedLayout {
  readonly kind: "packed";
  readonly data: DataArray;
  readonly offset: number;
  readonly stride: number;
  readonly masks: Int32Array;
  readonly shifts: Int32Array;
}

/** Several pixels in a byte. */
export interface BitLayout {
  readonly kind: "bits";
  readonly data: Uint8Array;
  readonly offset: number;
  /** The bits of the first byte that belong to pixels further left. */
  readonly bitOffset: number;
  readonly stride: number;
  readonly bits: number;
}

export type Layout = ComponentLayout | PackedLayout | BitLayout;

/** Rows of whole pixels made of 8-bit channels, whether stored as bytes or packed in ints. */
export interface ByteLayout {
  readonly bytes: Uint8Array;
  readonly offset: number;
  readonly stride: number;
  readonly width: number;
  readonly height: number;
  /** The bytes in a pixel. One more than the bands where an int has a spare byte. */
  readonly channels: number;
  /** The channel of each band. */
  readonly positions: readonly number[];
}

const COMPONENT_MODELS = [ComponentSampleModel, PixelInterleavedSampleModel, BandedSampleModel];

export function findLayout(raster: Raster): Layout | null {
  const model = raster.getSampleModel();
  const buffer = raster.getDataBuffer();
  if (!isBuiltInBuffer(buffer) || buffer.getDataType() !== model.getDataType()) return null;
  const x = raster.getMinX() - raster.getSampleModelTranslateX();
  const y = raster.getMinY() - raster.getSampleModelTranslateY();
  const [lastX, lastY] = [raster.getWidth() - 1, raster.getHeight() - 1];
  if (x < 0 || y < 0 || x + lastX >= model.getWidth() || y + lastY >= model.getHeight()) return null;
  const arrays = buffer.getBankData();
  const starts = buffer.getOffsets();
  const holds = (array: DataArray | undefined, first: number, stride: number, rowSpan: number): boolean =>
    array !== undefined && first >= 0 && stride >= 0 && first + lastY * stride + rowSpan < array.length;

  if (model instanceof ComponentSampleModel && COMPONENT_MODELS.some((type) => isExactly(model, type))) {
    const indices = Array.from(model.getBankIndices());
    const banks = indices.map((bank) => arrays[bank]);
    const offsets = indices.map((bank, band) => starts[bank] + model.getOffset(x, y, band));
    const [pixelStride, stride] = [model.getPixelStride(), model.getScanlineStride()];
    const fits = banks.every((bank, band) => holds(bank, offsets[band], stride, lastX * pixelStride));
    return fits ? { kind: "component", banks, offsets, pixelStride, stride } : null;
  }
  if (isExactly(model, SinglePixelPackedSampleModel)) {
    const [data, offset, stride] = [arrays[0], starts[0] + model.getOffset(x, y), model.getScanlineStride()];
    if (!holds(data, offset, stride, lastX)) return null;
    return {
      kind: "packed",
      data,
      offset,
      stride,
      masks: model.getBitMasks(),
      shifts: model.getBitOffsets(),
    };
  }
  if (isExactly(model, MultiPixelPackedSampleModel) && model.getDataType() === TYPE_BYTE) {
    const [data, offset, stride] = [arrays[0], starts[0] + model.getOffset(x, y), model.getScanlineStride()];
    const [bitOffset, bits] = [model.getBitOffset(x), model.getPixelBitStride()];
    if (
      bitOffset < 0 ||
      bitOffset % bits !== 0 ||
      !holds(data, offset, stride, (bitOffset + lastX * bits) >>> 3)
    )
      return null;
    return { kind: "bits", data: data as Uint8Array, offset, bitOffset, stride, bits };
  }
  return null;
}

/** The raster as rows of bytes, if writing whole pixels touches nothing that belongs to another band. */
export function byteLayoutOf(raster: Raster): ByteLayout | null {
  const layout = raster.layout();
  const [width, height, bands] = [raster.getWidth(), raster.getHeight(), raster.getNumBands()];
  const dataType = raster.getSampleModel().getDataType();
  if (layout?.kind === "component" && dataType === TYPE_BYTE) {
    const { banks, offsets, pixelStride, stride } = layout;
    const offset = Math.min(...offsets);
    const positions = offsets.map((first) => first - offset);
    const dense =
      pixelStride === bands && new Set(positions).size === bands && Math.max(...positions) < bands;
    if (!dense || stride < width * bands || banks.some((bank) => bank !== banks[0])) return null;
    return { bytes: banks[0] as Uint8Array, offset, stride, width, height, channels: bands, positions };
  }
  if (layout?.kind === "packed" && dataType === TYPE_INT && HOST_IS_LITTLE_ENDIAN) {
    const { data, offset, stride, masks, shifts } = layout;
    const positions = Array.from(shifts, (shift) => shift / 8);
    const wholeBytes = masks.every((mask, band) => mask >>> shifts[band] === 0xff && shifts[band] % 8 === 0);
    if (!wholeBytes || bands < 3 || new Set(positions).size !== bands || hidesBands(raster)) return null;
    return {
      bytes: bytesOf(data),
      offset: offset * 4,
      stride: stride * 4,
      width,
      height,
      channels: 4,
      positions,
    };
  }
  return null;
}

/** Whether the two have every band in the same channel. */
export function sameChannels(a: ByteLayout, b: ByteLayout): boolean {
  return a.channels === b.channels && a.positions.join() === b.positions.join();
}

/** Whether writing to one raster could change the other. */
export function mayShareMemory(a: Raster, b: Raster): boolean {
  const [first, second] = [a.getDataBuffer(), b.getDataBuffer()];
  if (!isBuiltInBuffer(first) || !isBuiltInBuffer(second)) return first === second;
  return first
    .getBankData()
    .some((bank) => second.getBankData().some((other) => other.buffer === bank.buffer));
}

function hidesBands(raster: Raster): boolean {
  const parent = raster.getParent();
  return parent !== null && (parent.getNumBands() > raster.getNumBands() || hidesBands(parent));
}
