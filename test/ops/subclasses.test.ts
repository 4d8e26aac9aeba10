import {
  AffineTransform,
  AffineTransformOp,
  BufferedImage,
  ByteLookupTable,
  ColorConvertOp,
  ColorModel,
  ColorSpace,
  ConvolveOp,
  DataBuffer,
  DirectColorModel,
  ImageIO,
  Kernel,
  LookupOp,
  LookupTable,
  PixelInterleavedSampleModel,
  Point,
  Raster,
  RescaleOp,
  SampleModel,
  DataBufferByte,
  toImageData,
  TYPE_BYTE,
  TYPE_BYTE_GRAY,
  TYPE_INT_ARGB,
  TYPE_INT_RGB,
} from "buffered-image";
import { colorsOf, componentImage, filled, gray, imageWith, noise, samplesOf } from "../support/images.js";

class Redness extends ColorSpace {
  constructor() {
    super(ColorSpace.TYPE_GRAY, 1);
  }
  toRGB([red]) {
    return Float32Array.of(red, 0, 0);
  }
  fromRGB([red]) {
    return Float32Array.of(red);
  }
  toCIEXYZ(color) {
    return ColorSpace.getInstance(ColorSpace.CS_sRGB).toCIEXYZ(this.toRGB(color));
  }
  fromCIEXYZ(xyz) {
    return this.fromRGB(ColorSpace.getInstance(ColorSpace.CS_sRGB).fromCIEXYZ(xyz));
  }
}

class RedModel extends ColorModel {
  constructor() {
    super(8);
  }
  getRed(pixel) {
    return pixel;
  }
  getGreen() {
    return 0;
  }
  getBlue() {
    return 0;
  }
  getAlpha() {
    return 255;
  }
  isCompatibleRaster(raster) {
    return raster.getNumBands() === 1;
  }
}

class NoGreen extends DirectColorModel {
  constructor() {
    super(24, 0xff0000, 0xff00, 0xff);
  }
  getGreen() {
    return 0;
  }
}

/** Right to left. */
class Mirrored extends SampleModel {
  constructor(w, h) {
    super(TYPE_BYTE, w, h, 1);
  }
  getNumDataElements() {
    return 1;
  }
  getSample(x, y, _b, data) {
    return data.getElem(y * this.width + this.width - 1 - x);
  }
  setSample(x, y, _b, sample, data) {
    data.setElem(y * this.width + this.width - 1 - x, sample);
  }
  getSampleSize(band) {
    return band === undefined ? Int32Array.of(8) : 8;
  }
  createCompatibleSampleModel(w, h) {
    return new Mirrored(w, h);
  }
  createSubsetSampleModel() {
    return this;
  }
  createDataBuffer() {
    return new DataBufferByte(this.width * this.height);
  }
}

class Sparse extends DataBuffer {
  values = new Map([
    [0, 10],
    [1, 20],
    [2, 40],
  ]);
  constructor() {
    super(TYPE_BYTE, 3);
  }
  getElem(_bank, i) {
    return this.values.get(i) ?? 0;
  }
  setElem(_bank, i, value) {
    this.values.set(i, value);
  }
}

const over = (model, raster) => new BufferedImage(model, raster, false);
const mirrored = () =>
  Raster.createWritableRaster(new Mirrored(3, 1), new DataBufferByte([40, 20, 10], 3), new Point());
const REDS = [10, 20, 40].map((red) => (0xff << 24) | (red << 16));

describe.each([
  ["ColorSpace", () => filled(componentImage(new Redness(), TYPE_BYTE, 3, 1), [10, 20, 40])],
  ["ColorModel", () => over(new RedModel(), gray(3, [10, 20, 40]).getRaster())],
  ["DirectColorModel", () => filled(imageWith(new NoGreen(), 3, 1), [10, 99, 0, 20, 99, 0, 40, 99, 0])],
  ["SampleModel", () => over(new RedModel(), mirrored())],
  [
    "DataBuffer",
    () =>
      over(
        new RedModel(),
        Raster.createWritableRaster(
          new PixelInterleavedSampleModel(TYPE_BYTE, 3, 1, 1, 3, [0]),
          new Sparse(),
          null,
        ),
      ),
  ],
])("a subclass of %s", (_, make) => {
  test("is honoured by getRGB, drawing, conversion and PNG", () => {
    const drawn = new BufferedImage(3, 1, TYPE_INT_RGB);
    drawn.createGraphics().drawImage(make(), 0, 0, null);
    const converted = new ColorConvertOp(null).filter(make(), new BufferedImage(3, 1, TYPE_INT_RGB));
    for (const image of [make(), drawn, converted, ImageIO.read(ImageIO.encode(make(), "png"))])
      expect(colorsOf(image)).toEqual(REDS);
    expect([...toImageData(make()).data.subarray(0, 4)]).toEqual([10, 0, 0, 255]);
  });

  test("is honoured by the ops", () => {
    const reds = (op) => colorsOf(op.filter(make())).map((argb) => (argb >> 16) & 0xff);
    expect(reds(new RescaleOp(2, 0))).toEqual([20, 40, 80]);
    expect(
      reds(
        new LookupOp(
          new ByteLookupTable(
            0,
            Array.from({ length: 256 }, (_, i) => i >> 1),
          ),
        ),
      ),
    ).toEqual([5, 10, 20]);
    expect(reds(new ConvolveOp(new Kernel(3, 1, [1, 0, 1])))).toEqual([0, 50, 0]);
    expect(reds(new AffineTransformOp(new AffineTransform(-1, 0, 0, 1, 3, 0), 1))).toEqual([40, 20, 10]);
  });
});

test("a LookupTable that overrides lookupPixel sees whole pixels", () => {
  class KeyOut extends LookupTable {
    lookupPixel(src, dest) {
      dest.set([src[2], src[1], src[0], src[0] > 127 ? 0 : src[3]]);
      return dest;
    }
  }
  const src = filled(noise(TYPE_INT_ARGB, 2, 1), [200, 1, 2, 255, 3, 4, 5, 6]);
  expect(samplesOf(new LookupOp(new KeyOut(0, 4), null).filter(src, null))).toEqual([
    2, 1, 200, 0, 5, 4, 3, 6,
  ]);
});

test("so does a subclass of a built-in table", () => {
  class Constant extends ByteLookupTable {
    lookupPixel() {
      return [42];
    }
  }
  expect(
    samplesOf(new LookupOp(new Constant(0, new Uint8Array(256))).filter(noise(TYPE_BYTE_GRAY, 2, 1))),
  ).toEqual([42, 42]);
});
