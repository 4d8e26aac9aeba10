import type { Block } from "../../geom/index.js";
import { clamp } from "../../lang/index.js";
import { workspace } from "../../simd/index.js";
import type { Span, Walk } from "./walks.js";
import type { Window } from "./Window.js";

/** Takes `count` results of a window, which belong at (x, y) of the destination. */
export type Emit = (x: number, y: number, count: number) => void;

/** Goes through a walk tile by tile. Only the part of the source that a tile needs is brought into the window. */
export function sample(walk: Walk, window: Window, emit: Emit): void {
  const { x, y, width, height } = walk.bounds;
  const tile = chooseTile(walk, window);
  const space = workspace();
  space.enter();
  try {
    for (let top = y; top < y + height; top += tile.height) {
      const spans: Span[] = [];
      for (let row = top; row < Math.min(top + tile.height, y + height); row++) {
        const span = walk.spanAt(row);
        if (span) spans.push(span);
      }
      for (let left = x; left < x + width; left += tile.width) {
        const right = Math.min(left + tile.width, x + width);
        if (tile.isSparse || !sampleTile(walk, window, spans, left | 0, right | 0, emit))
          sampleApart(walk, window, spans, left | 0, right | 0, emit);
      }
    }
  } finally {
    space.leave();
  }
}

/** It returns false, having done nothing, if the window is too small. */
function sampleTile(
  { part, steps }: Walk,
  window: Window,
  spans: readonly Span[],
  left: number,
  right: number,
  emit: Emit,
): boolean {
  const { ux: du, uy: dv } = steps;
  const reach = (window.taps - 1) / 2;
  let minU = Infinity;
  let maxU = -Infinity;
  let minV = Infinity;
  let maxV = -Infinity;
  for (const span of spans) {
    const first = Math.max(left, span.left) - span.left;
    const last = Math.min(right, span.right) - span.left - 1;
    if (first > last) continue;
    minU = Math.min(minU, span.u + (du < 0 ? last : first) * du);
    maxU = Math.max(maxU, span.u + (du < 0 ? first : last) * du);
    minV = Math.min(minV, span.v + (dv < 0 ? last : first) * dv);
    maxV = Math.max(maxV, span.v + (dv < 0 ? first : last) * dv);
  }
  if (minU === Infinity) return true;
  const x = Math.floor(minU - reach) | 0;
  const y = Math.floor(minV - reach) | 0;
  const width = (Math.floor(maxU - reach) - x + window.taps) | 0;
  const height = (Math.floor(maxV - reach) - y + window.taps) | 0;
  if (width * height > window.capacity) return false;

  load(window, part, x, y, width, height);
  for (const span of spans) {
    const first = Math.max(left, span.left);
    const count = Math.min(right, span.right) - first;
    if (count <= 0) continue;
    window.sample(
      width,
      span.u + (first - span.left) * du - reach - x,
      span.v + (first - span.left) * dv - reach - y,
      du,
      dv,
      count,
      0,
    );
    emit(first, span.y, count);
  }
  return true;
}

/** For results that are far apart in the source: each has the window to itself. */
function sampleApart(
  { part, steps }: Walk,
  window: Window,
  spans: readonly Span[],
  left: number,
  right: number,
  emit: Emit,
): void {
  const { taps } = window;
  for (const span of spans) {
    const first = Math.max(left, span.left);
    const count = Math.min(right, span.right) - first;
    for (let i = 0; i < count; i++) {
      const u = span.u + (first - span.left + i) * steps.ux - (taps - 1) / 2;
      const v = span.v + (first - span.left + i) * steps.uy - (taps - 1) / 2;
      load(window, part, Math.floor(u) | 0, Math.floor(v) | 0, taps, taps);
      window.sample(taps, u - Math.floor(u), v - Math.floor(v), 0, 0, 1, i);
    }
    if (count > 0) emit(first, span.y, count);
  }
}

/** Fills the window with a block of the picture, whose edges repeat outwards. */
function load(window: Window, part: Block, x: number, y: number, width: number, height: number): void {
  const from = clamp(x, 0, part.width - 1);
  const count = clamp(x + width, from + 1, part.width) - from;
  const before = clamp(from - x, 0, width - count);
  for (let row = 0, start = 0; row < height; row++, start += width) {
    window.load(part.x + from, part.y + clamp(y + row, 0, part.height - 1), count, start + before);
    for (let i = 0; i < before; i++) window.repeat(start + before, start + i);
    for (let i = before + count; i < width; i++) window.repeat(start + before + count - 1, start + i);
  }
}

// Costs, in the time that it takes to load and convert one pixel of a long row.
const STARTING_A_ROW = 400;
const STARTING_A_SHORT_ROW = 70;
/** A window of up to this many pixels is not worth the search for a smaller one. */
const SMALL_WINDOW = 4096;

interface Tile {
  readonly width: number;
  readonly height: number;
  readonly isSparse: boolean;
}

/** The size of tile that costs least for each result: wide ones for an upright walk, square ones for a turned one. */
function chooseTile({ bounds, steps }: Walk, { taps, capacity, span, loadCost }: Window): Tile {
  const columnsOf = (width: number, height: number): number =>
    Math.abs(steps.ux) * (width - 1) + Math.abs(steps.vx) * (height - 1) + taps;
  const rowsOf = (width: number, height: number): number =>
    Math.abs(steps.uy) * (width - 1) + Math.abs(steps.vy) * (height - 1) + taps;
  const widest = Math.min(bounds.width, span);
  let best: Tile = { width: widest, height: bounds.height, isSparse: false };
  if (
    bounds.height <= 256 &&
    columnsOf(widest, bounds.height) * rowsOf(widest, bounds.height) <= SMALL_WINDOW
  )
    return best;

  best = { width: widest, height: 1, isSparse: true };
  let least = (taps + 1) * STARTING_A_SHORT_ROW;
  for (let width = widest; width >= Math.min(widest, 8); width = Math.ceil(width / 2)) {
    for (let height = 1; height <= Math.min(256, bounds.height * 2); height *= 2) {
      const columns = columnsOf(width, height);
      const rows = rowsOf(width, height);
      const cost =
        (rows * (columns * loadCost + STARTING_A_ROW) + height * STARTING_A_ROW) / (width * height);
      if (cost >= least || (columns + 2) * (rows + 1) > capacity) continue;
      best = { width, height, isSparse: false };
      least = cost;
    }
    if (width === 1) break;
  }
  return best;
}
