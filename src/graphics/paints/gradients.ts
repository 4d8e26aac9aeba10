import { type ArgbReader, type Color, Transparency } from "../../color/index.js";
import { AffineTransform, coordinatesOf, Point2D } from "../../geom/index.js";
import { float, requireKind } from "../../lang/index.js";
import { type Parallelogram, parallelogramOf, UNIT } from "../Parallelogram.js";

/** Takes a point off the front of some arguments, where it is an object or two `float`s. */
export function takePoint(given: unknown[]): Point2D {
  const first = given.shift();
  if (typeof first === "number") return new Point2D.Double(float(first), float(given.shift() as number));
  return new Point2D.Double(
    ...coordinatesOf([requireKind(first as Point2D, "getX", "The point", "a Point2D or two numbers")]),
  );
}

export function transparencyOf(colors: readonly Color[]): number {
  return colors.every((color) => color.getAlpha() === 255) ? Transparency.OPAQUE : Transparency.TRANSLUCENT;
}

/** Each channel some of the way from one ARGB int to another, rounded down after adding `bias`. */
export function blendOf(from: number, to: number, share: number, bias = 0): number {
  let argb = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const start = (from >>> shift) & 0xff;
    argb |= (start + (((to >>> shift) & 0xff) - start) * share + bias) << shift;
  }
  return argb;
}

/** Colours at even steps from 0 to 1, and what comes beyond. */
export class Ramp {
  private readonly last: number;
  private readonly pads: boolean;
  private readonly repeats: boolean;

  constructor(
    private readonly colors: Int32Array,
    beyond: "pad" | "reflect" | "repeat",
  ) {
    this.last = colors.length - 1;
    this.pads = beyond === "pad";
    this.repeats = beyond === "repeat";
  }

  /** The colours at `count` places that are `step` apart. */
  fill(first: number, step: number, count: number, out: Int32Array, at: number): void {
    const { colors, last } = this;
    const final = first + (count - 1) * step;
    if (step === 0) out.fill(this.colorAt(first), at, at + count);
    else if (first > 0 && first < 1 && final > 0 && final < 1) {
      const stride = step * last;
      for (let i = at, index = first * last; i < at + count; i++, index += stride) out[i] = colors[index | 0];
    } else if (count <= 16) for (let i = 0; i < count; i++) out[at + i] = this.colorAt(first + i * step);
    else if (this.pads && (Math.max(first, final) <= 0 || Math.min(first, final) >= 1))
      this.fill(first, 0, count, out, at);
    else if (!this.pads && Math.floor(first) === Math.floor(final) && Math.floor(first) !== 0) {
      const goesBack = !this.repeats && Math.floor(first) % 2 !== 0;
      const within = first - Math.floor(first);
      this.fill(goesBack ? 1 - within : within, goesBack ? -step : step, count, out, at);
    } else {
      // The run crosses an end of the ramp, which one of its halves does not.
      const half = count >> 1;
      this.fill(first, step, half, out, at);
      this.fill(first + half * step, step, count - half, out, at + half);
    }
  }

  colorAt(place: number): number {
    if (this.pads) place = place > 0 ? Math.min(place, 1) : 0;
    else if (this.repeats) place -= Math.floor(place);
    else place = 1 - Math.abs(place - 2 * Math.floor(place / 2) - 1);
    return this.colors[(place * this.last) | 0];
  }
}

/** From pixels to a paint's own space. If there is no way back, every pixel has the colour of the origin. */
export function inverseOf(transform: AffineTransform): Parallelogram {
  const isFlat = !(Math.abs(transform.getDeterminant()) > Number.MIN_VALUE);
  return parallelogramOf(UNIT, isFlat ? new AffineTransform(0, 0, 0, 0, 0, 0) : transform.createInverse());
}

/** A pixel has the colour of its top left corner, as in Java 2D. */
export function linearFetch(
  ramp: Ramp,
  start: Point2D,
  end: Point2D,
  transform: AffineTransform,
): ArgbReader {
  const { x, y, ux, uy, vx, vy } = inverseOf(transform);
  const lengthSq = start.distanceSq(end) || Infinity;
  const dx = (end.x - start.x) / lengthSq;
  const dy = (end.y - start.y) / lengthSq;
  // Rounding must not take a pixel on the seam of a repeating gradient to its far side.
  const origin = (x - start.x) * dx + (y - start.y) * dy + 1e-9;
  const across = ux * dx + uy * dy;
  const down = vx * dx + vy * dy;
  return (left, row, count, out, at) =>
    ramp.fill(origin + left * across + row * down, across, count, out, at);
}

/** The ramp runs from the focus to the circle. */
export function radialFetch(
  ramp: Ramp,
  center: Point2D,
  radius: number,
  focus: Point2D,
  transform: AffineTransform,
): ArgbReader {
  const { x, y, ux, uy, vx, vy } = inverseOf(transform);
  // A focus on or beyond the circle is drawn in to just within it.
  const pull = Math.min(1, (radius * Math.sqrt(0.99)) / center.distance(focus));
  const fx = (focus.x - center.x) * pull;
  const fy = (focus.y - center.y) * pull;
  const room = radius * radius - fx * fx - fy * fy;
  const originX = x - center.x - fx;
  const originY = y - center.y - fy;
  const cone = { stepX: ux, stepY: uy, focusX: fx, focusY: fy, room };
  return (left, row, count, out, at) =>
    fillRadially(ramp, cone, originX + left * ux + row * vx, originY + left * uy + row * vy, count, out, at);
}

interface Cone {
  /** From one pixel of a row to the next. */
  readonly stepX: number;
  readonly stepY: number;
  /** From the centre to the focus. */
  readonly focusX: number;
  readonly focusY: number;
  /** The square of the radius, less that of the focus's distance. */
  readonly room: number;
}

/** The colours of a row of pixels, of which the first is (x, y) away from the focus. */
function fillRadially(
  ramp: Ramp,
  { stepX, stepY, focusX, focusY, room }: Cone,
  x: number,
  y: number,
  count: number,
  out: Int32Array,
  at: number,
): void {
  const scale = 1 / room;
  for (let i = 0; i < count; i++, x += stepX, y += stepY) {
    const along = x * focusX + y * focusY;
    out[at + i] = ramp.colorAt((along + Math.sqrt(along * along + room * (x * x + y * y))) * scale);
  }
}
