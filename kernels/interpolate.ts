/** The four bytes at an address, as floats. */
function channelsAt(at: usize): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(at))));
}

function mix(a: v128, b: v128, share: v128): v128 {
  return f32x4.add(a, f32x4.mul(f32x4.sub(b, a), share));
}

/**
 * Interpolates the pixels `first` to `end` of a row, pixel `i` at (u + i du, v + i dv). `origin` is the address that
 * source pixel (0, 0) would have; neighbours past `lastX` or `lastY`, or before 0, repeat the edge.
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
  first: i32,
  end: i32,
  to: usize,
): void {
  for (let i = first; i < end; i++, to += channels) {
    const x = u + <f64>i * du;
    const y = v + <f64>i * dv;
    const column = floor(x);
    const row = floor(y);
    const left = max(<i32>column, 0) * channels;
    const right = min(<i32>column + 1, lastX) * channels;
    const above = origin + max(<i32>row, 0) * stride;
    const below = origin + min(<i32>row + 1, lastY) * stride;
    const across = f32x4.splat(<f32>(x - column));
    const top = mix(channelsAt(above + left), channelsAt(above + right), across);
    const bottom = mix(channelsAt(below + left), channelsAt(below + right), across);
    const ints = i32x4.trunc_sat_f32x4_s(
      f32x4.add(mix(top, bottom, f32x4.splat(<f32>(y - row))), f32x4.splat(0.5)),
    );
    const words = i16x8.narrow_i32x4_s(ints, ints);
    v128.store32_lane(to, i8x16.narrow_i16x8_u(words, words), 0);
  }
}
