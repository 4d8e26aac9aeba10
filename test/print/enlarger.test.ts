import { Enlarger } from "../../src/print/job/Enlarger.js";
import { SampleLines } from "../../src/print/job/SampleLines.js";
import { colorCountOf, newSamples, typeNamed } from "../../src/print/job/SheetType.js";
import { randomInts } from "../support/random.mjs";

/** An axis through some places, which are in 256ths of a pixel. */
const axisThrough = (places, step) => ({
  near: Int32Array.from(places, (place) => Math.floor(place / 256) * step),
  far: Int32Array.from(places, (place) => Math.ceil(place / 256) * step),
  share: Int32Array.from(places, (place) => place % 256),
});

const WIDTH = 9;
const HEIGHT = 3;
const COLUMNS = {
  "between pixels": (next) => Array.from({ length: 37 }, () => next((WIDTH - 1) * 256 + 1)),
  "in a row too long for a kernel": (next) => Array.from({ length: 110_000 }, () => next((WIDTH - 1) * 256)),
  "on neighbouring pixels": () => [512, 768, 1024],
  "on pixels in reverse": () => [1024, 768, 512],
};

describe.each(["sgray_8", "srgb_8", "cmyk_8", "srgb_16"])("an enlarged row of %s", (name) => {
  test.each(Object.keys(COLUMNS))("is the weighted mean of four pixels, for dots %s", (kind) => {
    const type = typeNamed(name);
    const colors = colorCountOf(type);
    const next = randomInts(colors);
    const samples = newSamples(type, WIDTH * HEIGHT * colors).map(() => next(2 ** type.bits));
    const columns = axisThrough(COLUMNS[kind](next), colors);
    const rows = axisThrough([0, 1, 255, 256, 400, 512], 1);
    const enlarger = new Enlarger(new SampleLines(samples, type, WIDTH, HEIGHT, false), columns, rows);
    const mix = (first, second, share) => first + ((second - first) * share) / 256;
    const across = (line, i) => {
      const x = Math.floor(i / colors);
      const start = line * WIDTH * colors + (i % colors);
      return mix(samples[start + columns.near[x]], samples[start + columns.far[x]], columns.share[x]);
    };

    const row = newSamples(type, columns.near.length * colors);
    rows.share.forEach((share, y) => {
      enlarger.read(y, row);
      const expectedAt = (i) => Math.round(mix(across(rows.near[y], i), across(rows.far[y], i), share));
      expect(row.findIndex((sample, i) => sample !== expectedAt(i))).toBe(-1);
    });
  });
});
