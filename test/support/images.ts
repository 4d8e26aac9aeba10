import { readFileSync } from "node:fs";
import { BufferedImage, ColorSpace, ComponentColorModel, TYPE_BYTE, TYPE_BYTE_GRAY } from "buffered-image";
import { randomInts } from "./random.mjs";

export const TYPES = Array.from({ length: 13 }, (_, i) => i + 1);

export const fixture = (name) => new Uint8Array(readFileSync(`test/fixtures/${name}`));
export const sampleJob = () => new Uint8Array(readFileSync("examples/sample.pwg.gz"));

export const samplesOf = (image) => [
  ...image.getRaster().getPixels(0, 0, image.getWidth(), image.getHeight()),
];
export const colorsOf = (image) => [
  ...image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()),
];

/** Sets every sample at random. */
export function scramble(image, seed = 1) {
  const [next, sizes] = [randomInts(seed), image.getSampleModel().getSampleSize()];
  image.getRaster().setPixels(
    0,
    0,
    image.getWidth(),
    image.getHeight(),
    samplesOf(image).map((_, i) => next(2 ** sizes[i % sizes.length])),
  );
  return image;
}

export const noise = (type, width, height, seed = 1) =>
  scramble(new BufferedImage(width, height, type), seed);

export const imageWith = (model, width, height) =>
  new BufferedImage(model, model.createCompatibleWritableRaster(width, height), model.isAlphaPremultiplied());

export const componentImage = (space, dataType, width, height, alpha = false) =>
  imageWith(
    new ComponentColorModel(
      typeof space === "number" ? ColorSpace.getInstance(space) : space,
      alpha,
      false,
      3,
      dataType,
    ),
    width,
    height,
  );

export const cmyk = (width, height, seed = 1, dataType = TYPE_BYTE) =>
  scramble(componentImage(ColorSpace.CS_DEVICE_CMYK, dataType, width, height), seed);

export function filled(image, samples) {
  image.getRaster().setPixels(0, 0, image.getWidth(), image.getHeight(), samples);
  return image;
}

export const gray = (width, samples) =>
  filled(new BufferedImage(width, samples.length / width, TYPE_BYTE_GRAY), samples);

/** The black pixels of an image as rows of `#` and `.`. */
export function sketch(image, x = 0, y = 0, width = image.getWidth(), height = image.getHeight()) {
  return Array.from({ length: height }, (_, row) =>
    colorsOf(image.getSubimage(x, y + row, width, 1))
      .map((argb) => (argb === 0xff << 24 ? "#" : "."))
      .join(""),
  );
}

export const largestDifference = (a, b) =>
  a.length === b.length ? a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0) : Infinity;
