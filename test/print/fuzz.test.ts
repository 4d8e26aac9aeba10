import * as api from "buffered-image";
import { fuzz, targetsOf } from "../support/fuzz.mjs";

test.each(Object.entries(targetsOf(api)))("mutated %s files give a picture or a named error", (_, target) => {
  for (const seed of target.seeds.slice(0, 1)) target.read(seed);
  const { read, unexpected } = fuzz(target, 300);
  expect(unexpected).toEqual([]);
  expect(read).toBeGreaterThan(0);
  expect(read).toBeLessThan(300);
});
