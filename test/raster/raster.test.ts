import fc from "fast-check";
import {
  MultiPixelPackedSampleModel,
  Point,
  Raster,
  TYPE_BYTE,
  TYPE_FLOAT,
  BandedSampleModel,
  DataBufferByte,
  RasterFormatException,
} from "buffered-image";
import { noise, samplesOf, TYPES } from "../support/images.js";

test("bulk reading equals the sample model's own accessors", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...TYPES),
      fc.integer({ min: 1, max: 20 }),
      fc.nat(9),
      fc.nat(),
      (type, width, left, seed) => {
        const whole = noise(type, width + left, 3, seed);
        const expected = whole
          .getSampleModel()
          .getPixels(left, 1, width, 2, null, whole.getRaster().getDataBuffer());
        expect(samplesOf(whole.getSubimage(left, 1, width, 2))).toEqual([...expected]);
      },
    ),
  );
});

test("setRect copies a raster onto itself as if through a copy", () => {
  const raster = Raster.createInterleavedRaster(new DataBufferByte([1, 2, 3, 4], 4), 1, 4, 1, 1, [0]);
  raster.setRect(0, 1, raster);
  expect([...raster.getPixels(0, 0, 1, 4)]).toEqual([1, 1, 2, 3]);
});

test("setRect takes the part of its source that lands inside", () => {
  const target = Raster.createInterleavedRaster(TYPE_BYTE, 2, 1, 1, new Point(1, 0));
  target.setRect(Raster.createInterleavedRaster(new DataBufferByte([1, 2, 3], 3), 3, 1, 3, 1, [0]));
  expect([...target.getPixels(1, 0, 2, 1)]).toEqual([2, 3]);
});

test("float samples keep their fractions", () => {
  const [from, to] = [0, 1].map(() =>
    Raster.createWritableRaster(new BandedSampleModel(TYPE_FLOAT, 1, 1, 1)),
  );
  from.setSample(0, 0, 0, 0.25);
  to.setRect(from);
  expect(to.getSampleFloat(0, 0, 0)).toBe(0.25);
});

test("a subset of a packed model keeps its stride and offset", () => {
  const model = new MultiPixelPackedSampleModel(TYPE_BYTE, 4, 2, 1, 5, 3);
  expect(model.createSubsetSampleModel([0]).equals(model)).toBe(true);
});

test("a buffer that is too small is refused at once", () => {
  expect(() => Raster.createInterleavedRaster(new DataBufferByte(5), 3, 2, 3, 1, [0])).toThrow(
    RasterFormatException,
  );
});
