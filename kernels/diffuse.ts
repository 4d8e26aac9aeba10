// Floyd and Steinberg's error diffusion. It gives the dots of `Halftoner.diffuse` in src/ops, which says what each value is.
// A row goes from the left if `step` is 1, and from the right if it is -1.

/**
 * Turns each grey into 1 for black or 0 for white, and the int that it is owed into the error that it makes. Each pixel
 * waits for the one before it, so all that can be done side by side is left to {@link spreadErrors}.
 */
export function diffuse(grays: usize, owed: usize, width: i32, step: i32): void {
  const first = step > 0 ? 0 : width - 1;
  const end = grays + first + width * step;
  const intStep = step * 4;
  let error = 0;
  for (grays += first, owed += first * 4; grays !== end; grays += step, owed += intStep) {
    const gray = <i32>load<u8>(grays);
    let level = gray;
    if (<u32>(gray - 1) < 254) level = (load<i32>(owed) + (gray << 4) + 8 - error + (error << 3)) >> 4;
    const isBlack = level < 128;
    error = select<i32>(level, level - 255, isBlack);
    store<u8>(grays, isBlack);
    store<i32>(owed, error);
  }
}

/** Works out what the next row is owed, from a row of errors that has a 0 before it and after it. */
export function spreadErrors(errors: usize, owed: usize, width: i32, step: i32): void {
  for (const end = errors + width * 4; errors < end; errors += 16, owed += 16) {
    const ahead = v128.load(errors + step * 4);
    const above = v128.load(errors);
    const behind = v128.load(errors - step * 4);
    const threeAhead = i32x4.add(i32x4.shl(ahead, 1), ahead);
    const fiveAbove = i32x4.add(i32x4.shl(above, 2), above);
    v128.store(owed, i32x4.add(i32x4.add(threeAhead, fiveAbove), behind));
  }
}
