import { filterMachine, SLACK } from "./machine.js";

/** The widest row that fits the kernel's memory. */
const WIDEST = 100_000;
const ERRORS_AT = SLACK;
const OWED_AT = ERRORS_AT + WIDEST * 4 + SLACK;
const GRAYS_AT = OWED_AT + WIDEST * 4 + SLACK;

/**
 * Diffuses the errors of a row of greys, and fills `dots` with a bit for each. It gives false if there is no kernel.
 *
 * @param owed - what each pixel is owed, with a 0 at each end. It is changed to what the next row is
 * @param step - 1 to start from the left, and -1 from the right
 */
export function tryDiffuse(grays: Uint8Array, owed: Int32Array, dots: Uint8Array, step: number): boolean {
  const wasm = filterMachine();
  const width = owed.length - 2;
  if (!wasm || width > WIDEST) return false;
  const { bytes, ints, kernels } = wasm;
  ints.set(owed, ERRORS_AT / 4 - 1);
  bytes.set(grays.subarray(0, width), GRAYS_AT);
  kernels.diffuse(GRAYS_AT, ERRORS_AT, width, step);
  kernels.spreadErrors(ERRORS_AT, OWED_AT, width, step);
  owed.set(ints.subarray(OWED_AT / 4, OWED_AT / 4 + width), 1);
  // The last byte's spare bits are white.
  bytes.fill(0, GRAYS_AT + width, GRAYS_AT + width + 8);
  kernels.packBits(GRAYS_AT, GRAYS_AT, width);
  dots.set(wasm.strip(GRAYS_AT, Math.ceil(width / 8)));
  return true;
}
