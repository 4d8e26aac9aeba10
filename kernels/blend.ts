/** `a * b / 255`, rounded, in each 16-bit lane. */
function scale(a: v128, b: v128): v128 {
  const product = i16x8.add(i16x8.mul(a, b), i16x8.splat(128));
  return i16x8.shr_u(i16x8.add(product, i16x8.shr_u(product, 8)), 8);
}

/** Two pixels, widened to 16 bits a channel. */
function blendPair(source: v128, target: v128, extra: v128, premultiplied: bool): v128 {
  const alpha = scale(v128.shuffle<u16>(source, source, 3, 3, 3, 3, 7, 7, 7, 7), extra);
  const kept = scale(target, i16x8.sub(i16x8.splat(255), alpha));
  return i16x8.add(scale(source, premultiplied ? extra : alpha), kept);
}

/** Draws `count` ARGB ints over opaque ones, in place. */
export function blendOver(from: usize, to: usize, count: usize, extraAlpha: i32, premultiplied: bool): void {
  const extra = i16x8.splat(<i16>extraAlpha);
  const opaque = i32x4.splat(0xff000000);
  for (const end = to + count * 4; to < end; to += 16, from += 16) {
    const first = blendPair(v128.load8x8_u(from), v128.load8x8_u(to), extra, premultiplied);
    const second = blendPair(v128.load8x8_u(from, 8), v128.load8x8_u(to, 8), extra, premultiplied);
    v128.store(to, v128.or(i8x16.narrow_i16x8_u(first, second), opaque));
  }
}
