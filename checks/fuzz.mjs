// Mutated files through every parser. CASES sets how many for each, and SEED the first.
import assert from "node:assert/strict";
import * as api from "buffered-image";
import { fuzz, targetsOf } from "../test/support/fuzz.mjs";

export default function (check) {
  const { CASES = 100_000, SEED = 1 } = process.env;
  for (const [name, target] of Object.entries(targetsOf(api))) {
    check(name, () => {
      const { read, slowest, unexpected } = fuzz(target, Number(CASES), Number(SEED));
      assert.deepEqual(unexpected.slice(0, 3), []);
      assert.ok(slowest < 5000, `a case took ${slowest} ms`);
      return `${CASES} cases, ${read} read whole, the slowest in ${slowest.toFixed(0)} ms`;
    });
  }
}
