import { Halftoner } from "../../src/ops/index.js";
import { randomInts } from "../support/random.mjs";

/** Floyd and Steinberg's weights, 7 ahead and 3, 5 and 1 below, with every other row from the right. */
function diffused(rows) {
  const owed = [...rows, rows[0]].map((row) => Array(row.length + 2).fill(0));
  return rows.map((grays, y) => {
    const step = y % 2 === 0 ? 1 : -1;
    const dots = Array(grays.length);
    for (let x = step > 0 ? 0 : grays.length - 1; x >= 0 && x < grays.length; x += step) {
      const isPure = grays[x] === 0 || grays[x] === 255;
      const level = isPure ? grays[x] : grays[x] + Math.floor((owed[y][x + 1] + 8) / 16);
      const error = level < 128 ? level : level - 255;
      dots[x] = Number(level < 128);
      owed[y][x + 1 + step] += 7 * error;
      [3, 5, 1].forEach((weight, i) => (owed[y + 1][x + 1 + (i - 1) * step] += weight * error));
    }
    return dots.join("");
  });
}

test.each([1, 8, 37, 100_000, 100_001, 2 ** 17, 2 ** 17 + 1])(
  "errors are diffused by their weights in rows of %i dots",
  (width) => {
    const next = randomInts(width);
    const rows = [0, 1, 2, 3].map(() =>
      new Uint8Array(width).map(() => [0, 255, next(256), next(256)][next(4)]),
    );
    const halftoner = new Halftoner("error-diffusion", width);
    const dots = new Uint8Array(Math.ceil(width / 8));
    const found = rows.map((grays) => {
      halftoner.next(grays, dots);
      return Array.from(grays, (_, x) => (dots[x >> 3] >> (7 - (x & 7))) & 1).join("");
    });
    expect(found).toEqual(diffused(rows));
  },
);
