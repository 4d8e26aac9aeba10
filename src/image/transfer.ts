import {
  type ColorModel,
  ColorSpace,
  ComponentColorModel,
  DirectColorModel,
  IndexColorModel,
  isBuiltInModel,
} from "../color/index.js";
import { type DataArray, IllegalArgumentException } from "../lang/index.js";
import {
  ComponentSampleModel,
  isBuiltInBuffer,
  MultiPixelPackedSampleModel,
  PixelInterleavedSampleModel,
  BandedSampleModel,
  type SampleModel,
  SinglePixelPackedSampleModel,
  wrapBanks,
  WritableRaster,
} from "../raster/index.js";
import { Point, Rectangle } from "../geom/index.js";
import { type BufferedImage, imageOf } from "./BufferedImage.js";

/** An image as plain data, for `postMessage`. Its fields are private, and only good for the same release. */
export interface ImageMessage {
  /** @internal */
  readonly parts: Parts;
  /** The memory of the pixels: pass it as the transfer list, and nothing is copied. */
  readonly transfer: ArrayBuffer[];
}

interface Parts {
  readonly model: Recipe;
  readonly samples: Recipe;
  readonly space: number;
  readonly dataType: number;
  readonly banks: DataArray[];
  readonly size: number;
  readonly offsets: Int32Array;
  /** The image's size, and where the sample model's origin is in it. */
  readonly frame: number[];
  readonly properties: Map<string, unknown>;
}

/** A class, by its place in a list, and the arguments of its constructor. */
type Recipe = [kind: number, ...args: unknown[]];
type Constructor<T> = new (...args: unknown[]) => T;

const SAMPLE_MODELS = [
  PixelInterleavedSampleModel,
  BandedSampleModel,
  ComponentSampleModel,
  SinglePixelPackedSampleModel,
  MultiPixelPackedSampleModel,
] as unknown as Constructor<SampleModel>[];
const COLOR_MODELS = [
  IndexColorModel,
  DirectColorModel,
  ComponentColorModel,
] as unknown as Constructor<ColorModel>[];
const SPACES = [
  ColorSpace.CS_sRGB,
  ColorSpace.CS_GRAY,
  ColorSpace.CS_LINEAR_RGB,
  ColorSpace.CS_CIEXYZ,
  ColorSpace.CS_DEVICE_CMYK,
];

/**
 * Prepares an image for another thread: `worker.postMessage(message, message.transfer)`. After that this thread's
 * image, and any that shares its memory, has no pixels.
 * @throws IllegalArgumentException for an image with a class or colour space that is not built in, since code cannot be sent.
 */
export function toMessage(image: BufferedImage): ImageMessage {
  const [model, raster] = [image.getColorModel(), image.getRaster()];
  const buffer = raster.getDataBuffer();
  const space = SPACES.find((constant) => ColorSpace.getInstance(constant) === model.getColorSpace());
  if (space === undefined || !isBuiltInModel(model) || !isBuiltInBuffer(buffer) || !raster.layout()) {
    throw new IllegalArgumentException(
      "Only an image of built-in classes, in a space of ColorSpace.getInstance, can be sent; convert it first",
    );
  }
  const banks = buffer.getBankData();
  const parts: Parts = {
    model: colorRecipe(model),
    samples: sampleRecipe(raster.getSampleModel()),
    space,
    banks,
    dataType: buffer.getDataType(),
    size: buffer.getSize(),
    offsets: buffer.getOffsets(),
    frame: [
      image.getWidth(),
      image.getHeight(),
      raster.getSampleModelTranslateX(),
      raster.getSampleModelTranslateY(),
    ],
    properties: new Map(image.getPropertyNames()?.map((name) => [name, image.getProperty(name)])),
  };
  const memory = new Set(banks.map((bank) => bank.buffer));
  return {
    parts,
    transfer: [...memory].filter((bytes) => bytes[Symbol.toStringTag] === "ArrayBuffer") as ArrayBuffer[],
  };
}

/** The image of a message that {@link toMessage} made, over the memory that came with it. */
export function fromMessage(message: ImageMessage): BufferedImage {
  const { parts } = message;
  const {
    model: [kind, ...args],
    samples,
    frame: [width, height, x, y],
  } = parts;
  const model = new COLOR_MODELS[kind](
    ...(kind === 0 ? args : [ColorSpace.getInstance(parts.space), ...args]),
  );
  const buffer = wrapBanks(parts.dataType, parts.banks, parts.size, parts.offsets);
  const raster = new WritableRaster(
    new SAMPLE_MODELS[samples[0]](...samples.slice(1)),
    buffer,
    new Rectangle(width, height),
    new Point(x, y),
    null,
  );
  return imageOf(model, raster, parts.properties);
}

function colorRecipe(model: ColorModel): Recipe {
  const [bits, premultiplied, transferType] = [
    model.getPixelSize(),
    model.isAlphaPremultiplied(),
    model.getTransferType(),
  ];
  if (model instanceof IndexColorModel)
    return [0, bits, model.getMapSize(), model.palette(), 0, transferType, model.getValidPixels()];
  if (model instanceof DirectColorModel)
    return [
      1,
      bits,
      model.getRedMask(),
      model.getGreenMask(),
      model.getBlueMask(),
      model.getAlphaMask(),
      premultiplied,
      transferType,
    ];
  return [
    2,
    model.getComponentSize(),
    model.hasAlpha(),
    premultiplied,
    model.getTransparency(),
    transferType,
  ];
}

function sampleRecipe(model: SampleModel): Recipe {
  const head: Recipe = [
    SAMPLE_MODELS.findIndex((type) => model instanceof type),
    model.getDataType(),
    model.getWidth(),
    model.getHeight(),
  ];
  if (model instanceof SinglePixelPackedSampleModel)
    return [...head, model.getScanlineStride(), model.getBitMasks()];
  if (model instanceof MultiPixelPackedSampleModel)
    return [...head, model.getPixelBitStride(), model.getScanlineStride(), model.getDataBitOffset()];
  const component = model as ComponentSampleModel;
  const [pixelStride, stride, banks, offsets] = [
    component.getPixelStride(),
    component.getScanlineStride(),
    component.getBankIndices(),
    component.getBandOffsets(),
  ];
  return [
    ...head,
    ...[
      [pixelStride, stride, offsets],
      [stride, banks, offsets],
      [pixelStride, stride, banks, offsets],
    ][head[0]],
  ];
}
