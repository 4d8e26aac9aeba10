import { filterMachine, SLACK, STRIPS_END } from "./machine.js";

const STRIP = 8192;
const SECOND_AT = STRIP * 2 + SLACK;

/**
 * Fills `out` with the samples that lie between those of two rows. It gives false if there is no kernel.
 *
 * @param first - samples in 256ths, as are those of `second`
 * @param share - how far to go towards the second row, in 256ths
 */
export function tryMixRows(first: Uint16Array, second: Uint16Array, share: number, out: Uint8Array): boolean {
  const wasm = filterMachine();
  if (!wasm) return false;
  for (let done = 0; done < first.length; done += STRIP) {
    const count = Math.min(STRIP, first.length - done);
    wasm.shorts.set(first.subarray(done, done + count));
    wasm.shorts.set(second.subarray(done, done + count), SECOND_AT / 2);
    wasm.kernels.mixRows(0, SECOND_AT, share, 0, count);
    out.set(wasm.strip(0, count), done);
  }
  return true;
}

/**
 * Fills `out` with pixels that lie between those of a line, in 256ths of a sample. It gives false if there is no kernel or
 * no room.
 *
 * @param starts - for each new pixel, the index in the line of the one before it
 * @param shares - for each, how far it is from that one to the next, in 256ths
 */
export function tryStretchRow(
  line: Uint8Array,
  colors: number,
  starts: Int32Array,
  shares: Int32Array,
  out: Uint16Array,
): boolean {
  const wasm = filterMachine();
  const sharesAt = starts.byteLength;
  const outAt = sharesAt + shares.byteLength;
  const lineAt = outAt + out.byteLength;
  if (!wasm || lineAt + line.length + SLACK > STRIPS_END) return false;
  wasm.ints.set(starts);
  wasm.ints.set(shares, sharesAt / 4);
  wasm.bytes.set(line, lineAt);
  wasm.kernels.stretchRow(lineAt, colors, 0, sharesAt, outAt, starts.length);
  out.set(wasm.shorts.subarray(outAt / 2, lineAt / 2));
  return true;
}
