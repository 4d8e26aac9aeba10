import type { AffineTransform, Block, Box } from "../geom/index.js";

/** A corner and the two sides that leave it. */
export interface Parallelogram {
  readonly x: number;
  readonly y: number;
  readonly ux: number;
  readonly uy: number;
  readonly vx: number;
  readonly vy: number;
}

export function parallelogramOf({ x, y, width, height }: Block, transform: AffineTransform): Parallelogram {
  const a = transform.getScaleX();
  const b = transform.getShearY();
  const c = transform.getShearX();
  const d = transform.getScaleY();
  return {
    x: x * a + y * c + transform.getTranslateX(),
    y: x * b + y * d + transform.getTranslateY(),
    ux: width * a,
    uy: width * b,
    vx: height * c,
    vy: height * d,
  };
}

/** The smallest upright rectangle around a shape. */
export function extentOf({ x, y, ux, uy, vx, vy }: Parallelogram): Block {
  return {
    x: x + Math.min(0, ux) + Math.min(0, vx),
    y: y + Math.min(0, uy) + Math.min(0, vy),
    width: Math.abs(ux) + Math.abs(vx),
    height: Math.abs(uy) + Math.abs(vy),
  };
}

/** The sides of a shape that is upright. They are rounded as {@link cornersOf} rounds, which {@link extentOf} is not. */
export function sidesOf({ x, y, ux, uy, vx, vy }: Parallelogram): Box {
  const farX = x + ux + vx;
  const farY = y + uy + vy;
  return {
    left: Math.min(x, farX),
    top: Math.min(y, farY),
    right: Math.max(x, farX),
    bottom: Math.max(y, farY),
  };
}

export const UNIT: Block = { x: 0, y: 0, width: 1, height: 1 };

export function isUpright({ ux, uy, vx, vy }: Parallelogram): boolean {
  return (uy === 0 && vx === 0) || (ux === 0 && vy === 0);
}

/** The corners, in order, as x, y pairs. */
export function cornersOf({ x, y, ux, uy, vx, vy }: Parallelogram): number[] {
  return [x, y, x + ux, y + uy, x + ux + vx, y + uy + vy, x + vx, y + vy];
}
