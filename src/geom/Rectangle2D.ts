import { float, formatDouble, hashOf, requireNonNull } from "../lang/index.js";
import type { Dimension } from "./Dimension.js";
import { coordinatesOf, Point2D, type PointArguments } from "./Point2D.js";
import { Rectangle } from "./Rectangle.js";

/** The corner and extents of a rectangle. @inline */
export type Frame = [x: number, y: number, width: number, height: number];
/** A rectangle given as an object or as four numbers. @inline */
export type RectangleArguments = [rectangle: Rectangle2D] | Frame;
/** Two points given as objects or as four coordinates. @inline */
export type PointPair = [first: Point2D, second: Point2D] | [x1: number, y1: number, x2: number, y2: number];

export function frameOf(rectangle: RectangleArguments): Frame {
  if (rectangle.length === 4) return rectangle;
  const { x, y, width, height } = requireNonNull(rectangle[0], "The rectangle");
  return [x, y, width, height];
}

export function isPoint(shape: PointArguments | RectangleArguments): shape is PointArguments {
  return shape.length === 2 || shape[0] instanceof Point2D;
}

function pairOf(points: PointPair): [x1: number, y1: number, x2: number, y2: number] {
  return points.length === 4 ? points : [points[0].x, points[0].y, points[1].x, points[1].y];
}

/** An upright rectangle. Create one as `new Rectangle2D.Double(...)`, `new Rectangle2D.Float(...)` or a `Rectangle`. */
export abstract class Rectangle2D {
  /** The {@link outcode} bit of a point to the left. */
  static readonly OUT_LEFT = 1;
  /** The {@link outcode} bit of a point above. */
  static readonly OUT_TOP = 2;
  /** The {@link outcode} bit of a point to the right. */
  static readonly OUT_RIGHT = 4;
  /** The {@link outcode} bit of a point below. */
  static readonly OUT_BOTTOM = 8;

  /** The left edge. */
  x = 0;
  /** The top edge. */
  y = 0;
  /** The horizontal extent. */
  width = 0;
  /** The vertical extent. */
  height = 0;

  /** The class of rectangles with `double` coordinates. */
  static get Double(): new (...frame: [] | Frame) => Rectangle2D {
    return DoubleRectangle;
  }

  /** The class of rectangles with `float` coordinates. */
  static get Float(): new (...frame: [] | Frame) => Rectangle2D {
    return FloatRectangle;
  }

  /** Sets `dest` to what `a` and `b` share. */
  static intersect(a: Rectangle2D, b: Rectangle2D, dest: Rectangle2D): void {
    const x = Math.max(a.x, b.x);
    const y = Math.max(a.y, b.y);
    dest.setRect(x, y, Math.min(a.getMaxX(), b.getMaxX()) - x, Math.min(a.getMaxY(), b.getMaxY()) - y);
  }

  /** Sets `dest` to the smallest rectangle around `a` and `b`. */
  static union(a: Rectangle2D, b: Rectangle2D, dest: Rectangle2D): void {
    const right = Math.max(a.getMaxX(), b.getMaxX());
    const bottom = Math.max(a.getMaxY(), b.getMaxY());
    dest.setFrameFromDiagonal(Math.min(a.x, b.x), Math.min(a.y, b.y), right, bottom);
  }

  /** A frame at the precision this class stores. */
  protected abstract narrow(frame: Frame): Frame;

  /** A copy of the same class. */
  abstract clone(): Rectangle2D;

  /** The left edge. */
  getX(): number {
    return this.x;
  }

  /** The top edge. */
  getY(): number {
    return this.y;
  }

  /** The horizontal extent. */
  getWidth(): number {
    return this.width;
  }

  /** The vertical extent. */
  getHeight(): number {
    return this.height;
  }

  /** The left edge. */
  getMinX(): number {
    return this.x;
  }

  /** The top edge. */
  getMinY(): number {
    return this.y;
  }

  /** The right edge. */
  getMaxX(): number {
    return this.x + this.width;
  }

  /** The bottom edge. */
  getMaxY(): number {
    return this.y + this.height;
  }

  /** Halfway between the left and right edges. */
  getCenterX(): number {
    return this.x + this.width / 2;
  }

  /** Halfway between the top and bottom edges. */
  getCenterY(): number {
    return this.y + this.height / 2;
  }

  /** Whether the rectangle has no area. */
  isEmpty(): boolean {
    return this.width <= 0 || this.height <= 0;
  }

  /** A copy with `double` coordinates. */
  getFrame(): Rectangle2D {
    return new DoubleRectangle(...frameOf([this]));
  }

  /** A copy. */
  getBounds2D(): Rectangle2D {
    return this.clone();
  }

  /** The smallest rectangle of whole pixels around this one. */
  getBounds(): Rectangle {
    const bounds = new Rectangle();
    if (this.width >= 0 && this.height >= 0) bounds.setRect(this);
    return bounds;
  }

  /** Moves and resizes the rectangle, rounding to its own precision. */
  setRect(...rectangle: RectangleArguments): void {
    [this.x, this.y, this.width, this.height] = this.narrow(frameOf(rectangle));
  }

  /** The same as {@link setRect}; it also takes a corner and a size. */
  setFrame(...frame: RectangleArguments | [corner: Point2D, size: Dimension]): void {
    if (frame.length === 2) this.setRect(frame[0].x, frame[0].y, frame[1].width, frame[1].height);
    else this.setRect(...frame);
  }

  /** Spans the rectangle between two opposite corners. */
  setFrameFromDiagonal(...corners: PointPair): void {
    const [x1, y1, x2, y2] = pairOf(corners);
    this.setRect(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
  }

  /** Spans the rectangle from its centre and one corner. */
  setFrameFromCenter(...centerAndCorner: PointPair): void {
    const [x, y, cornerX, cornerY] = pairOf(centerAndCorner);
    const halfWidth = Math.abs(cornerX - x);
    const halfHeight = Math.abs(cornerY - y);
    this.setRect(x - halfWidth, y - halfHeight, halfWidth * 2, halfHeight * 2);
  }

  /** Whether a point or a whole rectangle lies inside. The right and bottom edges are outside. */
  contains(...shape: PointArguments | RectangleArguments): boolean {
    if (isPoint(shape)) {
      const [x, y] = coordinatesOf(shape);
      return x >= this.x && y >= this.y && x < this.getMaxX() && y < this.getMaxY();
    }
    const [x, y, width, height] = frameOf(shape);
    if (this.isEmpty() || width <= 0 || height <= 0) return false;
    return x >= this.x && y >= this.y && x + width <= this.getMaxX() && y + height <= this.getMaxY();
  }

  /** Whether the two rectangles share some area. */
  intersects(...rectangle: RectangleArguments): boolean {
    const [x, y, width, height] = frameOf(rectangle);
    if (this.isEmpty() || width <= 0 || height <= 0) return false;
    return x + width > this.x && y + height > this.y && x < this.getMaxX() && y < this.getMaxY();
  }

  /** The `OUT_` bits of the sides beyond which a point lies. */
  outcode(...point: PointArguments): number {
    const [x, y] = coordinatesOf(point);
    let sides = 0;
    if (this.width <= 0 || x < this.x) sides |= Rectangle2D.OUT_LEFT;
    if (this.width <= 0 || x > this.getMaxX()) sides |= Rectangle2D.OUT_RIGHT;
    if (this.height <= 0 || y < this.y) sides |= Rectangle2D.OUT_TOP;
    if (this.height <= 0 || y > this.getMaxY()) sides |= Rectangle2D.OUT_BOTTOM;
    return sides;
  }

  /** Grows the rectangle to reach a point or to hold another rectangle. */
  add(...shape: PointArguments | [rectangle: Rectangle2D]): void {
    const other = isPoint(shape) ? new DoubleRectangle(...coordinatesOf(shape), 0, 0) : shape[0];
    Rectangle2D.union(this, other, this);
  }

  /** What this rectangle and `other` share. */
  createIntersection(other: Rectangle2D): Rectangle2D {
    const shared = this.resultFor(other);
    Rectangle2D.intersect(this, other, shared);
    return shared;
  }

  /** The smallest rectangle around this one and `other`. */
  createUnion(other: Rectangle2D): Rectangle2D {
    const both = this.resultFor(other);
    Rectangle2D.union(this, other, both);
    return both;
  }

  /** Whether `other` is a rectangle of any class with the same frame. */
  equals(other: unknown): boolean {
    return other instanceof Rectangle2D && frameOf([other]).every((value, i) => value === frameOf([this])[i]);
  }

  /** Equal for equal rectangles. */
  hashCode(): number {
    return hashOf(frameOf([this]));
  }

  private resultFor(other: Rectangle2D): Rectangle2D {
    return other.constructor === this.constructor ? this.clone() : new DoubleRectangle();
  }
}

/** Lets `Rectangle2D.Double` and `Rectangle2D.Float` be written as types. */
export declare namespace Rectangle2D {
  /** A rectangle with `double` coordinates. */
  type Double = Rectangle2D;
  /** A rectangle with `float` coordinates. */
  type Float = Rectangle2D;
}

function describe(kind: string, rectangle: Rectangle2D): string {
  const [x, y, w, h] = frameOf([rectangle]).map(formatDouble);
  return `java.awt.geom.Rectangle2D$${kind}[x=${x},y=${y},w=${w},h=${h}]`;
}

class DoubleRectangle extends Rectangle2D {
  constructor(...frame: [] | Frame) {
    super();
    if (frame.length === 4) this.setRect(...frame);
  }

  protected narrow(frame: Frame): Frame {
    return frame;
  }

  clone(): Rectangle2D {
    return this.getFrame();
  }

  override toString(): string {
    return describe("Double", this);
  }
}

class FloatRectangle extends Rectangle2D {
  constructor(...frame: [] | Frame) {
    super();
    if (frame.length === 4) this.setRect(...frame);
  }

  protected narrow([x, y, width, height]: Frame): Frame {
    return [float(x), float(y), float(width), float(height)];
  }

  clone(): Rectangle2D {
    return new FloatRectangle(...frameOf([this]));
  }

  override toString(): string {
    return describe("Float", this);
  }
}
