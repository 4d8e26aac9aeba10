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
