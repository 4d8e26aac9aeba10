// Java 2D takes rectangles, their frames and straight lines as parallelograms, with rules of their own.

import {
  AffineTransform,
  type Bezier,
  type Block,
  BY_AREAS,
  BY_SUBPIXELS,
  CAP_SQUARE,
  coarsely,
  mapped,
  Outline,
  type Pen,
  reversed,
  type Sampling,
  WIND_NON_ZERO,
  X,
  Y,
} from "../../geom/index.js";
import { castToInt } from "../../lang/index.js";
import { Brush } from "../Brush.js";
import { pixelsIn } from "../Clip.js";
import {
  cornersOf,
  extentOf,
  isUpright,
  type Parallelogram,
  parallelogramOf,
  sidesOf,
  UNIT,
} from "../Parallelogram.js";
import { type DrawCall, paintOutline } from "./DrawCall.js";
import { thinnestPen } from "./paths.js";
import { toQuarter } from "./Snapper.js";
import { drawThinLine } from "./thinLine.js";

/** With antialiasing it moves their corners to just short of the middle of a pixel. */
const toNearCenter = (coordinate: number): number => Math.floor(coordinate + 0.001) + 0.499;

function snapOf({ setting, pipeline }: DrawCall): (coordinate: number) => number {
  if (!setting.snaps) return Number;
  return pipeline === "smooth" ? toNearCenter : toQuarter;
}

function snapped(
  { x, y, ux, uy, vx, vy }: Parallelogram,
  snap: (coordinate: number) => number,
): Parallelogram {
  const left = snap(x);
  const top = snap(y);
  return {
    x: left,
    y: top,
    ux: snap(x + ux) - left,
    uy: snap(y + uy) - top,
    vx: snap(x + vx) - left,
    vy: snap(y + vy) - top,
  };
}

/** A centre that a level edge passes through counts as above it. */
const SOLID: Sampling = { by: "centers", flatten: coarsely, dy: 1e-9 };

function paint(call: DrawCall, outer: Parallelogram, hole?: Parallelogram): void {
  const { setting, pipeline, painter } = call;
  const isBox = !hole && isUpright(outer);
  if (isBox && pipeline !== "smooth") {
    const { x, y, width, height } = pixelsIn(extentOf({ ...outer, y: outer.y + 1e-9 }), setting.clip.bounds);
    painter.fillWithin(setting.clip, x, y, width, height);
    return;
  }
  const byAreas = painter instanceof Brush && setting.clip.isRectangle;
  if (isBox && byAreas && painter.tryFillSmoothly(sidesOf(outer), setting.clip.bounds)) return;
  const smooth = byAreas ? BY_AREAS : BY_SUBPIXELS;
  paintOutline(call, pipeline === "smooth" ? smooth : SOLID, WIND_NON_ZERO, (edges) => {
    Outline.through(cornersOf(outer), true).trace(edges);
    if (hole) Outline.through([...reversed(cornersOf(hole))], true).trace(edges);
  });
}

export function fillRectangle(call: DrawCall, rectangle: Block): void {
  const { setting, pipeline, matrix, painter } = call;
  if (!(rectangle.width > 0 && rectangle.height > 0)) return;
  const shape = parallelogramOf(rectangle, matrix);
  if (pipeline !== "spans")
    return paint(call, pipeline === "solid" && setting.pen ? snapped(shape, snapOf(call)) : shape);
  const { x, y, width, height } = extentOf(shape);
  const left = castToInt(x);
  const top = castToInt(y);
  painter.fillWithin(setting.clip, left, top, castToInt(x + width) - left, castToInt(y + height) - top);
}

/** With mitred corners. */
export function frameRectangle(call: DrawCall, rectangle: Block, pen: Pen): void {
  if (!(rectangle.width >= 0 && rectangle.height >= 0)) return;
  const shape = snapped(parallelogramOf(rectangle, call.matrix), snapOf(call));
  const unit = parallelogramOf(UNIT, call.matrix);
  const [across, down] = [
    [shape.ux, shape.uy, unit.ux, unit.uy],
    [shape.vx, shape.vy, unit.vx, unit.vy],
  ].map(([dx, dy, unitX, unitY]) => {
    const length = Math.hypot(dx, dy);
    const scale = Math.hypot(unitX, unitY);
    const width = Math.max(scale * pen.width, thinnestPen(call.pipeline === "smooth"));
    const [x, y] = length > 0 ? [dx / length, dy / length] : [unitX / scale, unitY / scale];
    return { x: x * width, y: y * width, isOpen: length > width };
  });
  const grown = (sign: number): Parallelogram => ({
    x: shape.x - (sign * (across.x + down.x)) / 2,
    y: shape.y - (sign * (across.y + down.y)) / 2,
    ux: shape.ux + sign * across.x,
    uy: shape.uy + sign * across.y,
    vx: shape.vx + sign * down.x,
    vy: shape.vy + sign * down.y,
  });
  paint(call, grown(1), across.isOpen && down.isOpen ? grown(-1) : undefined);
}

/** With butt or square caps. */
export function strokeLine(call: DrawCall, line: Bezier, pen: Pen): void {
  const { setting, pipeline, matrix, painter } = call;
  const ends = mapped(line, matrix);
  if (pipeline === "solid" && setting.isThin && setting.snaps) {
    // Whole pixels from where the origin is, rounded.
    const origin =
      matrix.getType() <= AffineTransform.TYPE_TRANSLATION
        ? [matrix.getTranslateX(), matrix.getTranslateY()].map(Math.round)
        : [0, 0];
    const [x1, y1, x2, y2] = ends.map(
      (coordinate, i) => castToInt(Math.floor(coordinate - origin[i % 2])) + origin[i % 2],
    );
    if (!ends.some(Number.isNaN)) drawThinLine(x1, y1, x2, y2, setting.clip, painter);
    return;
  }
  const [x1, y1, x2, y2] = ends.map((coordinate) => snapOf(call)(coordinate));
  const aside = unitOf(line[3] - line[1], line[0] - line[2], [0, -1]);
  matrix.deltaTransform(aside, 0, aside, 0, 1);
  const width = Math.max(pen.width * Math.hypot(aside[X], aside[Y]), thinnestPen(pipeline === "smooth"));
  const [dx, dy] = unitOf(x2 - x1, y2 - y1, [1, 0]).map((share) => share * width);
  const caps = pen.cap === CAP_SQUARE ? 1 : 0;
  paint(call, {
    x: x1 + (dy - caps * dx) / 2,
    y: y1 - (dx + caps * dy) / 2,
    ux: -dy,
    uy: dx,
    vx: x2 - x1 + caps * dx,
    vy: y2 - y1 + caps * dy,
  });
}

function unitOf(dx: number, dy: number, otherwise: number[]): number[] {
  const length = Math.hypot(dx, dy);
  return length === 0 ? otherwise : [dx / length, dy / length];
}
