/** `a * b / 255`, rounded, in each 16-bit lane. `half` is 128. */
function scale(a: v128, b: v128, half: v128): v128 {
  const product = i16x8.add(i16x8.mul(a, b), half);
  return i16x8.shr_u(i16x8.add(product, i16x8.shr_u(product, 8)), 8);
}

/** Draws `count` ARGB ints over opaque ones, in place. */
export function blendOver(from: usize, to: usize, count: usize, extraAlpha: i32, premultiplied: bool): void {
  // V8 rebuilds a constant vector at every use, so these are derived from an argument.
  const full = i16x8.splat(<i16>(extraAlpha | 255));
  const half = i16x8.splat(<i16>((extraAlpha | 255) - 127));
  const extra = i16x8.splat(<i16>extraAlpha);
  const opaque = i32x4.shl(full, 24);
  for (const end = to + count * 4; to < end; to += 16, from += 16) {
    // Blue and red are in the low bytes of the lanes, green and alpha in the high ones.
    const source = v128.load(from);
    const target = v128.load(to);
    const own = i32x4.shr_u(source, 24);
    const alpha = scale(v128.or(own, i32x4.shl(own, 16)), extra, half);
    const weight = premultiplied ? extra : alpha;
    const rest = i16x8.sub(full, alpha);
    const low = i16x8.add(
      scale(v128.and(source, full), weight, half),
      scale(v128.and(target, full), rest, half),
    );
    const high = i16x8.add(
      scale(i16x8.shr_u(source, 8), weight, half),
      scale(i16x8.shr_u(target, 8), rest, half),
    );
    v128.store(to, v128.or(v128.or(i16x8.min_u(low, full), i16x8.shl(i16x8.min_u(high, full), 8)), opaque));
  }
}
