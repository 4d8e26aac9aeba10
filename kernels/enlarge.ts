// The two steps of `Enlarger` in src/print/job, for samples of 8 bits.

/**
 * Writes `count` pixels of `colors` ushorts, which are samples in 256ths. Two tables have an int for each: where a pixel
 * of the line starts, and how many 256ths to go from that one to the next.
 */
export function stretchRow(
  line: usize,
  colors: usize,
  starts: usize,
  shares: usize,
  to: usize,
  count: usize,
): void {
  for (let color: usize = 0; color < colors; color++, line++) {
    for (let x: usize = 0, at = to + color * 2; x < count * 4; x += 4, at += colors * 2) {
      const from = line + load<u32>(starts + x);
      const left = <i32>load<u8>(from);
      const right = <i32>load<u8>(from + colors);
      store<u16>(at, (left << 8) + (right - left) * load<i32>(shares + x));
    }
  }
}

/** Writes `count` bytes that lie `share` 256ths of the way from one row to another. The rows' ushorts are in 256ths too. */
export function mixRows(first: usize, second: usize, share: i32, to: usize, count: usize): void {
  const firstShare = i16x8.splat(<i16>(256 - share));
  const secondShare = i16x8.splat(<i16>share);
  // V8 rebuilds a constant vector at every use, so this one is derived from an argument.
  const half = i32x4.splat(0x8000 + (share >> 31));
  for (const end = to + count; to < end; to += 8, first += 16, second += 16) {
    const a = v128.load(first);
    const b = v128.load(second);
    const low = i32x4.add(i32x4.extmul_low_i16x8_u(a, firstShare), i32x4.extmul_low_i16x8_u(b, secondShare));
    const high = i32x4.add(
      i32x4.extmul_high_i16x8_u(a, firstShare),
      i32x4.extmul_high_i16x8_u(b, secondShare),
    );
    const words = i16x8.narrow_i32x4_u(
      i32x4.shr_u(i32x4.add(low, half), 16),
      i32x4.shr_u(i32x4.add(high, half), 16),
    );
    v128.store64_lane(to, i8x16.narrow_i16x8_u(words, words), 0);
  }
}
