import { machine, SLACK } from "./machine.js";

const STRIP = 4096;
const TARGET_AT = STRIP * 4 + SLACK;

/** Draws `count` ARGB ints over opaque ones. It returns false, having done nothing, if there is no kernel. */
export function tryBlendOver(
  source: Int32Array,
  target: Int32Array,
  count: number,
  extraAlpha: number,
  premultiplied: boolean,
): boolean {
  const wasm = machine();
  if (!wasm) return false;
  for (let done = 0; done < count; done += STRIP) {
    const size = Math.min(STRIP, count - done);
    wasm.ints.set(source.subarray(done, done + size));
    wasm.ints.set(target.subarray(done, done + size), TARGET_AT / 4);
    wasm.kernels.blendOver(0, TARGET_AT, size, extraAlpha, Number(premultiplied));
    target.set(wasm.ints.subarray(TARGET_AT / 4, TARGET_AT / 4 + size), done);
  }
  return true;
}
