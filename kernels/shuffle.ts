/** Turns `count` pixels of `channels` bytes into ints: the 16 bytes at `pattern` pick four at a time, and `fill` is set. */
export function shuffle(
  from: usize,
  channels: usize,
  to: usize,
  count: usize,
  pattern: usize,
  fill: i32,
): void {
  const picks = v128.load(pattern);
  const filled = i32x4.splat(fill);
  for (const end = to + count * 4; to < end; to += 16, from += channels * 4) {
    v128.store(to, v128.or(i8x16.swizzle(v128.load(from), picks), filled));
  }
}

/** Reverses each three of `count` bytes, five pixels at a time. */
export function reverseTriples(from: usize, to: usize, count: usize): void {
  for (const end = to + count; to < end; to += 15, from += 15) {
    const pixels = v128.load(from);
    v128.store(to, i8x16.shuffle(pixels, pixels, 2, 1, 0, 5, 4, 3, 8, 7, 6, 11, 10, 9, 14, 13, 12, 15));
  }
}
