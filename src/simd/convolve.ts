import { type ByteRows, machine, SLACK } from "./machine.js";

/** A block of weights, row by row, in the order they meet the source. */
export interface Weights {
  readonly values: Float32Array;
  readonly width: number;
  readonly height: number;
}

/** The samples of one output run. With a 3 x 3 kernel, its rows of floats fit the first-level cache. */
const RUN = 1536;

/**
 * Writes to (x, y) of `dst` the weighted sum of the block of `src` whose corner is (x, y), so `dst` is smaller than
 * `src` by the kernel's size less one. It returns false, having done nothing, if there is no kernel or no room.
 */
export function tryConvolve(src: ByteRows, dst: ByteRows, weights: Weights): boolean {
  const wasm = machine();
  const overhang = (weights.width - 1) * src.channels;
  const rowSize = (RUN + overhang + SLACK) * 4;
  const sumsAt = Math.ceil(weights.values.length / 8) * 64;
  const stagingAt = sumsAt + rowSize;
  const rowsAt = stagingAt + rowSize;
  if (!wasm || rowsAt + rowSize * weights.height > wasm.bytes.length) return false;
  const { bytes, ints, floats, kernels } = wasm;
  // The last few source rows, as floats, take turns in a ring.
  const rowAt = (y: number): number => rowsAt + (y % weights.height) * rowSize;
  weights.values.forEach((weight, tap) => (floats[tap * 2 + 1] = weight));

  for (let left = 0; left < dst.width * dst.channels; left += RUN) {
    const count = Math.min(RUN, dst.width * dst.channels - left);
    for (let y = 0; y < src.height; y++) {
      const from = src.offset + y * src.stride + left;
      bytes.set(src.bytes.subarray(from, from + count + overhang), stagingAt);
      kernels.widen(stagingAt, rowAt(y), count + overhang);
      const top = y - weights.height + 1;
      if (top < 0) continue;
      for (let row = 0, tap = 0; row < weights.height; row++) {
        for (let column = 0; column < weights.width; column++)
          ints[2 * tap++] = rowAt(top + row) + column * src.channels * 4;
      }
      kernels.accumulate(0, weights.values.length, sumsAt, count);
      kernels.narrow(sumsAt, stagingAt, count);
      dst.bytes.set(bytes.subarray(stagingAt, stagingAt + count), dst.offset + top * dst.stride + left);
    }
  }
  return true;
}
