import { machine, SLACK } from "./machine.js";

const STRIP = 2048;
const INPUT_AT = 64;
const OUTPUT_AT = INPUT_AT + STRIP * 4 + SLACK;
/** Below this many pixels, the copies in and out cost more than the kernel saves. */
const WORTHWHILE = 64;

/** Reads `count` pixels as ARGB ints. `positions` are the channels of red, green, blue and, if any, alpha. */
export function shuffleToInts(
  bytes: Uint8Array,
  from: number,
  channels: number,
  positions: readonly number[],
  out: Int32Array,
  at: number,
  count: number,
): void {
  const red = positions[0];
  const green = positions[1];
  const blue = positions[2];
  const alpha = positions.length > 3 ? positions[3] : red;
  const opaque = positions.length > 3 ? 0 : 0xff << 24;
  const wasm = count < WORTHWHILE ? null : machine();
  if (!wasm) {
    for (const end = at + count; at < end; at++, from += channels) {
      out[at] =
        opaque |
        (bytes[from + alpha] << 24) |
        (bytes[from + red] << 16) |
        (bytes[from + green] << 8) |
        bytes[from + blue];
    }
    return;
  }
  const picks = (alpha << 24) | (red << 16) | (green << 8) | blue;
  for (let pixel = 0; pixel < 4; pixel++) wasm.ints[pixel] = picks + pixel * channels * 0x01010101;
  for (let done = 0; done < count; done += STRIP) {
    const size = Math.min(STRIP, count - done);
    wasm.bytes.set(bytes.subarray(from + done * channels, from + (done + size) * channels), INPUT_AT);
    wasm.kernels.shuffle(INPUT_AT, channels, OUTPUT_AT, size, 0, opaque);
    out.set(wasm.ints.subarray(OUTPUT_AT / 4, OUTPUT_AT / 4 + size), at + done);
  }
}

/** Fills `to` from `from` with each three bytes reversed, as between RGB and BGR. The two may be the same. */
export function reverseTriples(from: Uint8Array, to: Uint8Array): void {
  const wasm = to.length < WORTHWHILE * 3 ? null : machine();
  if (!wasm) {
    for (let i = 0; i < to.length; i += 3) {
      const first = from[i];
      to[i] = from[i + 2];
      to[i + 1] = from[i + 1];
      to[i + 2] = first;
    }
    return;
  }
  for (let done = 0; done < to.length; done += STRIP * 3) {
    const size = Math.min(STRIP * 3, to.length - done);
    wasm.bytes.set(from.subarray(done, done + size), INPUT_AT);
    wasm.kernels.reverseTriples(INPUT_AT, OUTPUT_AT, size);
    to.set(wasm.bytes.subarray(OUTPUT_AT, OUTPUT_AT + size), done);
  }
}
