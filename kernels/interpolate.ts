/** The four bytes at each of two addresses, as 16-bit lanes with seven binary places. */
function pairAt(left: usize, right: usize): v128 {
  return i16x8.shl(i16x8.extend_low_i8x16_u(v128.load32_lane(right, v128.load32_zero(left), 1)), 7);
}

/** Goes from `a` towards `b` by the fraction of a position. */
function mix(a: v128, b: v128, position: i64): v128 {
  return i16x8.add(a, i16x8.q15mulr_sat_s(i16x8.sub(b, a), i16x8.splat(<i16>((<u32>position) >> 17))));
}

/**
 * Interpolates `count` pixels, from (u, v) in steps of (du, dv), all with 32 binary places. `origin` is the address
 * that source pixel (0, 0) would have; neighbours past `lastX` or `lastY`, or before 0, repeat the edge.
 */
export function bilinear(
  origin: i32,
  stride: i32,
  channels: i32,
  lastX: i32,
  lastY: i32,
  u: f64,
  du: f64,
  v: f64,
  dv: f64,
  count: i32,
  to: usize,
): void {
  const ONE: f64 = 4294967296;
  const stepX = <i64>(du * ONE);
  const stepY = <i64>(dv * ONE);
  const zero = i16x8.splat(<i16>(count >> 31));
  for (
    let x = <i64>(u * ONE), y = <i64>(v * ONE);
    count > 0;
    count--, x += stepX, y += stepY, to += channels
  ) {
    const column = <i32>(x >> 32);
    const row = <i32>(y >> 32);
    let left = column * channels;
    let right = left + channels;
    let above = origin + row * stride;
    let below = above + stride;
    if (<u32>column >= <u32>lastX) left = right = max(column, 0) * channels;
    if (<u32>row >= <u32>lastY) above = below = origin + max(row, 0) * stride;
    const sides = mix(pairAt(above + left, above + right), pairAt(below + left, below + right), y);
    const halves = i16x8.shr_u(mix(sides, v128.shuffle<u64>(sides, sides, 1, 1), x), 6);
    v128.store32_lane(to, i8x16.narrow_i16x8_u(i16x8.avgr_u(halves, zero), zero), 0);
  }
}
