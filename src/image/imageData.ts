import { argbReader, byteWriter } from "../color/index.js";
import { IllegalArgumentException } from "../lang/index.js";
import { shuffleToInts } from "../simd/index.js";
import { BufferedImage } from "./BufferedImage.js";
import { TYPE_INT_ARGB } from "./imageTypes.js";
import type { DataBufferInt } from "../raster/index.js";

/** Pixels as a canvas has them: a byte each of red, green, blue and straight alpha. */
export interface RgbaPixels<Data = Uint8ClampedArray<ArrayBuffer>> {
  /** The width in pixels. */
  readonly width: number;
  /** The height in pixels. */
  readonly height: number;
  /** Four bytes a pixel, row after row. */
  readonly data: Data;
}

const RGBA = [0, 1, 2, 3];

/** An image as it is shown, ready for `new ImageData(data, width, height)`. Grey samples are taken as they are. */
export function toImageData(image: BufferedImage): RgbaPixels {
  const [width, height] = [image.getWidth(), image.getHeight()];
  const bytes = new Uint8Array(width * height * 4);
  const read = argbReader(image, "shown");
  const write = byteWriter({
    bytes,
    offset: 0,
    stride: width * 4,
    width,
    height,
    channels: 4,
    positions: RGBA,
  });
  const row = new Int32Array(width);
  for (let y = 0; y < height; y++) {
    read(0, y, width, row, 0);
    write(0, y, width, row, 0);
  }
  return { width, height, data: new Uint8ClampedArray(bytes.buffer) };
}

/** A new `TYPE_INT_ARGB` image with a copy of a canvas's pixels. */
export function fromImageData({
  width,
  height,
  data,
}: RgbaPixels<Uint8ClampedArray | Uint8Array>): BufferedImage {
  if (data.length !== width * height * 4) {
    throw new IllegalArgumentException(
      `${width} x ${height} RGBA pixels take ${width * height * 4} bytes, not ${data.length}`,
    );
  }
  const image = new BufferedImage(width, height, TYPE_INT_ARGB);
  const ints = (image.getRaster().getDataBuffer() as DataBufferInt).getData();
  shuffleToInts(new Uint8Array(data.buffer, data.byteOffset, data.length), 0, 4, RGBA, ints, 0, ints.length);
  return image;
}
