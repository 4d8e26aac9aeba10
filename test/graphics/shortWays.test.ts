// Small calls have ways of their own, which must give what the general ones give.
import { AlphaComposite, BufferedImage, TYPE_BYTE_GRAY } from "buffered-image";
import { BY_AREAS, coverBox, Outline, rasterize, WIND_NON_ZERO } from "../../src/geom/index.js";
import { noise, samplesOf, TYPES } from "../support/images.js";
import { randomInts } from "../support/random.mjs";

test("an upright rectangle is covered as the rasteriser covers it", () => {
  const next = randomInts(1);
  const bounds = { x: 3, y: 2, width: 30, height: 12 };
  const fraction = (most) => [next(most), next(most * 4) / 4, next(most * 997) / 997][next(3)];
  for (let round = 0; round < 2000; round++) {
    const left = fraction(45) - 5;
    const top = fraction(22) - 5;
    const right = left + fraction([2, 40][next(2)]);
    const bottom = top + fraction([2, 20][next(2)]);

    const expected = new Uint8Array(40 * 20);
    const sink = {
      span: (x, y, count) => expected.fill(255, y * 40 + x, y * 40 + x + count),
      cover: (x, y, count, coverage, at) => expected.set(coverage.subarray(at, at + count), y * 40 + x),
    };
    const outline = Outline.through([left, top, right, top, right, bottom, left, bottom], true);
    rasterize(bounds, BY_AREAS, WIND_NON_ZERO, sink, (edges) => outline.trace(edges));

    const found = new Uint8Array(40 * 20);
    coverBox({ left, top, right, bottom }, bounds, {
      coverBlock(x, y, width, height, level) {
        for (let row = y; row < y + height; row++) found.fill(level, row * 40 + x, row * 40 + x + width);
      },
    });
    expect(found.join()).toBe(expected.join());
  }
});

test.each(TYPES)(
  "a scaled sprite of type %i has the same pixels in a small clip as in a large one",
  (type) => {
    const next = randomInts(type);
    for (const targetType of [type, 1, 2, 5, TYPE_BYTE_GRAY]) {
      const source = noise(type, 23, 17, type).getSubimage(2, 1, 20, 15);
      const x = next(20) - 10;
      const y = next(20) - 10;
      const width = 80 + next(50);
      const height = 80 + next(50);
      const drawnWithin = (size) => {
        const target = new BufferedImage(130, 130, targetType);
        const g = target.createGraphics();
        g.setComposite(AlphaComposite.Src);
        g.clipRect(0, 0, size, size);
        g.drawImage(source, x, y, width, height, null);
        return samplesOf(target.getSubimage(0, 0, 40, 40));
      };
      expect(drawnWithin(40)).toEqual(drawnWithin(130));
    }
  },
);
