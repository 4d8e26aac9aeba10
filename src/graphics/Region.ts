import { type AffineTransform, type Area, overlap } from "../geom/index.js";

/** The columns from `left` up to `right` of one row. */
export type Span = readonly [left: number, right: number];

/** A corner and the two sides that leave it. */
export interface Parallelogram {
  readonly x: number;
  readonly y: number;
  readonly ux: number;
  readonly uy: number;
  readonly vx: number;
  readonly vy: number;
}

export function parallelogramOf({ x, y, width, height }: Area, transform: AffineTransform): Parallelogram {
  const [a, b, c, d] = [transform.getScaleX(), transform.getShearY(), transform.getShearX(), transform.getScaleY()];
  return {
    x: x * a + y * c + transform.getTranslateX(),
    y: x * b + y * d + transform.getTranslateY(),
    ux: width * a, uy: width * b, vx: height * c, vy: height * d,
  };
}

/** The smallest upright rectangle around a shape. */
export function extentOf({ x, y, ux, uy, vx, vy }: Parallelogram): Area {
  return {
    x: x + Math.min(0, ux) + Math.min(0, vx),
    y: y + Math.min(0, uy) + Math.min(0, vy),
    width: Math.abs(ux) + Math.abs(vx),
    height: Math.abs(uy) + Math.abs(vy),
  };
}

/** The first pixel whose centre is at or after a coordinate. */
const firstPixel = (edge: number): number => Math.ceil(edge - 0.5);

/** The pixels whose centres lie in every one of some parallelograms. It is convex, so a row has one span. */
export class Region {
  constructor(readonly bounds: Area, private readonly slanted: readonly Parallelogram[] = []) {}

  get isRectangle(): boolean {
    return this.slanted.length === 0;
  }

  within(area: Area): Region {
    return new Region(overlap(this.bounds, area), this.slanted);
  }

  intersect(shape: Parallelogram): Region {
    const extent = extentOf(shape);
    const [x, y] = [firstPixel(extent.x), firstPixel(extent.y)];
    const [width, height] = [firstPixel(extent.x + extent.width) - x, firstPixel(extent.y + extent.height) - y];
    const upright = (shape.uy === 0 && shape.vx === 0) || (shape.ux === 0 && shape.vy === 0);
    const bounds = Number.isFinite(width + height) ? overlap(this.bounds, { x, y, width, height }) : { x: 0, y: 0, width: 0, height: 0 };
    return new Region(bounds, upright ? this.slanted : [...this.slanted, shape]);
  }

  /** Visits each row that has pixels, from the top. */
  forEachSpan(visit: (y: number, left: number, right: number) => void): void {
    for (let y = this.bounds.y; y < this.bounds.y + this.bounds.height; y++) {
      const [left, right] = this.spanAt(y);
      if (left < right) visit(y, left, right);
    }
  }

  private spanAt(y: number): Span {
    let [left, right] = [this.bounds.x, this.bounds.x + this.bounds.width];
    for (const shape of this.slanted) {
      const crossings = crossingsOf(shape, y + 0.5);
      left = Math.max(left, firstPixel(Math.min(...crossings)));
      right = Math.min(right, firstPixel(Math.max(...crossings)));
    }
    return [left, right];
  }
}

/** Where the sides of a shape meet a horizontal line. */
function crossingsOf({ x, y, ux, uy, vx, vy }: Parallelogram, line: number): number[] {
  const sides = [[x, y, ux, uy], [x, y, vx, vy], [x + ux, y + uy, vx, vy], [x + vx, y + vy, ux, uy]];
  return sides
    .filter(([, top, , dy]) => top <= line !== top + dy <= line)
    .map(([left, top, dx, dy]) => left + ((line - top) * dx) / dy);
}
