import { type ColorModel, convertPixels, DirectColorModel, IndexColorModel } from "../color/index.js";
import {
  BufferedImage,
  imageOf,
  resolutionOf,
  resolutionProperties,
  TYPE_INT_ARGB,
  TYPE_INT_RGB,
} from "../image/index.js";
import { clamp, IllegalArgumentException } from "../lang/index.js";
import {
  isFloatingType,
  mayShareMemory,
  type Raster,
  snapshot,
  TYPE_INT,
  TYPE_SHORT,
  type WritableRaster,
} from "../raster/index.js";

// The steps around an op's own work: checking the destination, and getting into and out of a form it can work on.

/** A new zeroed image of the same kind. It keeps the resolution, so that a filtered page prints at its size. */
export function blankLike(src: BufferedImage): BufferedImage {
  const { x = 0, y = 0 } = resolutionOf(src) ?? {};
  return imageOf(
    src.getColorModel(),
    src.getRaster().createCompatibleWritableRaster(),
    resolutionProperties(x, y),
  );
}

export function checkSameSize(src: Raster, dst: Raster): void {
  if (src.getWidth() !== dst.getWidth() || src.getHeight() !== dst.getHeight()) {
    throw new IllegalArgumentException(
      `The source is ${src.getWidth()} x ${src.getHeight()}, the destination ${dst.getWidth()} x ${dst.getHeight()}`,
    );
  }
}

export function checkSameBands(src: Raster, dst: Raster): void {
  if (src.getNumBands() !== dst.getNumBands())
    throw new IllegalArgumentException(
      `The source has ${src.getNumBands()} bands, the destination ${dst.getNumBands()}`,
    );
}

export function checkDistinct(src: object, dst: unknown): void {
  if (src === dst)
    throw new IllegalArgumentException("This op cannot work in place: the destination is the source");
}

/** The source, or a copy of it if writing the destination could change it. */
export function apartFrom(src: Raster, dst: Raster): Raster {
  return mayShareMemory(src, dst) ? snapshot(src) : src;
}

/** Lets `work` write samples of the model of `like`, straight into `dst` if it has that model and else by conversion. */
export function writeAs(
  like: BufferedImage,
  dst: BufferedImage,
  work: (raster: WritableRaster) => void,
): BufferedImage {
  const model = like.getColorModel();
  const target = model.equals(dst.getColorModel())
    ? dst
    : imageOf(model, like.getRaster().createCompatibleWritableRaster(dst.getWidth(), dst.getHeight()));
  work(target.getRaster());
  if (target !== dst) convertPixels(target, dst);
  return dst;
}

export function converted(src: BufferedImage, type: number): BufferedImage {
  const copy = new BufferedImage(src.getWidth(), src.getHeight(), type);
  convertPixels(src, copy);
  return copy;
}

/** The image in a form whose samples can be averaged: palette indices and short fields become 8-bit colours. */
export function continuous(src: BufferedImage): BufferedImage {
  const model: ColorModel = src.getColorModel();
  const coarse =
    model instanceof IndexColorModel ||
    (model instanceof DirectColorModel && model.getComponentSize().some((bits) => bits < 8));
  return coarse ? converted(src, model.hasAlpha() ? TYPE_INT_ARGB : TYPE_INT_RGB) : src;
}

/** The lowest and highest sample that each band can hold. */
export function sampleLimits(raster: Raster): (readonly [min: number, max: number])[] {
  const model = raster.getSampleModel();
  return Array.from(model.getSampleSize(), (bits) => {
    if (isFloatingType(model.getDataType())) return [-Infinity, Infinity];
    const signed = model.getDataType() === TYPE_SHORT || (model.getDataType() === TYPE_INT && bits === 32);
    return signed ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
  });
}

/** Rounds a row of band-interleaved results, in place, to what a raster can hold. */
export function rowRounder(raster: Raster): (row: Float32Array | Float64Array, length: number) => void {
  const limits = isFloatingType(raster.getSampleModel().getDataType()) ? [] : sampleLimits(raster);
  return (row, length) => {
    for (const [band, [min, max]] of limits.entries()) {
      for (let i = band; i < length; i += limits.length) {
        // Two steps, so that a row of floats rounds the sum as the kernels do.
        row[i] += 0.5;
        row[i] = clamp(Math.floor(row[i]), min, max);
      }
    }
  };
}
