import fc from "fast-check";
import {
  AffineTransform,
  AffineTransformOp,
  AlphaComposite,
  BandedSampleModel,
  ByteLookupTable,
  ConvolveOp,
  Kernel,
  LookupOp,
  Raster,
  TYPE_BYTE,
} from "buffered-image";
import { acceleratedBlender, blender } from "../../src/graphics/blend.js";
import { machine } from "../../src/simd/machine.js";
import { noise } from "../support/images.js";
import { randomInts } from "../support/random.mjs";

const all = (raster) =>
  Buffer.from(
    raster.getPixels(raster.getMinX(), raster.getMinY(), raster.getWidth(), raster.getHeight()).buffer,
  );

/** Banded rasters of several bands have no kernel, so they take the plain path. */
function expectSameOnBothPaths(op, src, width = src.getWidth(), height = src.getHeight()) {
  const banded = (w, h) =>
    Raster.createWritableRaster(new BandedSampleModel(TYPE_BYTE, w, h, src.getNumBands()));
  const plain = banded(src.getWidth(), src.getHeight());
  plain.setRect(src);
  expect(
    all(op.filter(src, src.createCompatibleWritableRaster(width, height))).equals(
      all(op.filter(plain, banded(width, height))),
    ),
  ).toBe(true);
}

const rasters = (widths, height) =>
  fc
    .tuple(fc.constantFrom(1, 2, 4, 5, 6), fc.constantFrom(...widths), fc.nat(2), fc.nat())
    .map(([type, width, left, seed]) =>
      noise(type, width + left, height, seed)
        .getSubimage(left, 0, width, height)
        .getRaster(),
    );

test("the kernels start exactly where there is WebAssembly", () => {
  expect(machine() !== null).toBe(typeof WebAssembly === "object");
});

test("lookups", () => {
  fc.assert(
    fc.property(rasters([1, 13, 4200], 2), fc.nat(), (src, seed) => {
      const next = randomInts(seed);
      expectSameOnBothPaths(
        new LookupOp(
          new ByteLookupTable(
            0,
            Array.from({ length: src.getNumBands() }, () => new Uint8Array(256).map(() => next(256))),
          ),
        ),
        src,
      );
    }),
    { numRuns: 12 },
  );
});

test("a lookup of many bytes through one table", () => {
  const src = noise(10, 1031, 521).getRaster();
  const table = new Uint8Array(256).map((_, value) => value * 77 + 3);
  const [before, after] = [src, new LookupOp(new ByteLookupTable(0, table)).filter(src)].map((raster) =>
    raster.getDataBuffer().getData(),
  );
  expect(after.findIndex((value, i) => value !== table[before[i]])).toBe(-1);
});

test("convolutions", () => {
  fc.assert(
    fc.property(
      rasters([3, 17, 600], 6),
      fc.integer({ min: 1, max: 5 }),
      fc.integer({ min: 1, max: 4 }),
      fc.nat(),
      (src, width, height, seed) => {
        const next = randomInts(seed);
        expectSameOnBothPaths(
          new ConvolveOp(
            new Kernel(
              width,
              height,
              Array.from({ length: 20 }, () => (next(300) - 100) / 70 / width / height),
            ),
            seed % 2,
          ),
          src,
        );
      },
    ),
    { numRuns: 20 },
  );
});

test("bilinear transforms, also of sources too large for one tile", () => {
  const turn = (angle, scale) =>
    new AffineTransform(
      Math.cos(angle) * scale,
      Math.sin(angle) * scale,
      -Math.sin(angle),
      Math.cos(angle),
      9.3,
      -2.1,
    );
  fc.assert(
    fc.property(
      rasters([1, 23], 19),
      fc.integer({ min: -30, max: 30 }),
      fc.constantFrom(0.37, 0.5, 1, 3.1),
      (src, angle, scale) => {
        expectSameOnBothPaths(
          new AffineTransformOp(turn(angle / 10, scale), AffineTransformOp.TYPE_BILINEAR),
          src,
          40,
          36,
        );
      },
    ),
    { numRuns: 25 },
  );
  expectSameOnBothPaths(
    new AffineTransformOp(
      new AffineTransform(0.08, 0.05, -0.05, 0.08, 15, 0),
      AffineTransformOp.TYPE_BILINEAR,
    ),
    noise(2, 340, 260).getRaster(),
    45,
    40,
  );
});

test("blending over opaque pixels", () => {
  fc.assert(
    fc.property(fc.constantFrom(1, 5, 4100), fc.nat(255), fc.nat(), (count, extra, seed) => {
      const next = randomInts(seed);
      const [source, target] = [
        new Int32Array(count).map(() => next()),
        new Int32Array(count).map(() => next() | 0xff000000),
      ];
      const [fast, plain] = [acceleratedBlender, blender].map((make) => {
        const row = target.slice();
        make(AlphaComposite.SrcOver.derive(extra / 255), "straight", "opaque")(
          source,
          row,
          count,
          new Uint8Array(count),
        );
        return row.join();
      });
      expect(fast).toBe(plain);
    }),
    { numRuns: 15 },
  );
});
