// The ways to sample that give partly covered pixels.

import { clamp } from "../../lang/index.js";
import type { Block } from "../block.js";
import type { Box } from "../paths/box.js";
import { CoverageRow, type CoverageSink, WHOLE } from "./CoverageRow.js";
import { EDGE_END, EDGE_NEXT, EDGE_SENSE, EDGE_SLOPE, EDGE_TOP, EDGE_X, type Sampling } from "./EdgeTable.js";
import { finely } from "./flatten.js";
import type { Rasterizer } from "./rasterize.js";

/** Areas are rounded as they are added up, which must not take a level off. */
const ROUNDING_ALLOWANCE = 2 ** 12;

/** A rasteriser keeps its row from shape to shape. */
function rowOf(rasterizer: Rasterizer, width: number): CoverageRow {
  const row = (rasterizer.row ??= new CoverageRow());
  row.makeRoom(width);
  return row;
}

/** By the share of 256 x 8 points in a pixel. */
export const BY_SUBPIXELS: Sampling = {
  by: "subpixels",
  flatten: finely,
  sweep(rasterizer, { x, y, width }, mask, sink) {
    const { firstLine, endLine, heads, across } = rasterizer.table;
    const row = rowOf(rasterizer, width);
    const limit = (width * across) | 0;
    for (let line = firstLine; line < endLine; line++) {
      rasterizer.advance(line, limit);
      if (heads[line] !== 0) rasterizer.admit(line, limit);
      addSpans(rasterizer, row, mask);
      if ((line & 7) === 7 || line === endLine - 1)
        row.flush(sink, x, y + (line >> 3), width, 255, WHOLE / 4);
    }
  },
};

/** By a pixel's area. Where subpaths overlap within a pixel, their areas add up. */
export const BY_AREAS: Sampling = {
  by: "areas",
  flatten: finely,
  sweep(rasterizer, { x, y, width }, _mask, sink) {
    const { firstLine, endLine } = rasterizer.table;
    const row = rowOf(rasterizer, width);
    for (let line = firstLine; line < endLine;) {
      admitUnsorted(rasterizer, line);
      const rows = equalRowsFrom(rasterizer, line);
      addAreas(rasterizer, row, line + rows - 1, width);
      row.flush(rows > 1 ? new Repeater(sink, rows) : sink, x, y + line, width, 256, ROUNDING_ALLOWANCE);
      line += rows;
    }
  },
};

/** Takes blocks of pixels that are all covered to one level, out of 255. */
export interface BlockSink {
  coverBlock(x: number, y: number, width: number, height: number, level: number): void;
}

/**
 * Covers an upright rectangle just as {@link BY_AREAS} does, but with no table of edges. It falls into at most nine blocks:
 * its corners, its sides and its middle.
 */
export function coverBox(box: Box, bounds: Block, sink: BlockSink): void {
  const left = clamp(box.left - bounds.x, 0, bounds.width);
  const right = clamp(box.right - bounds.x, 0, bounds.width);
  const top = clamp(box.top - bounds.y, 0, bounds.height);
  const bottom = clamp(box.bottom - bounds.y, 0, bounds.height);
  const first = left | 0;
  const last = right | 0;
  const x = bounds.x + first;
  const inner = last - first - 1;
  let line = top | 0;
  while (line < bottom) {
    const y = bounds.y + line;
    const rows = line < top ? 1 : Math.max(1, (bottom | 0) - line);
    // A side covers the part of its own pixel that is right of it, or uncovers it.
    const total = (Math.min(line + 1, bottom) - Math.max(line, top)) * WHOLE;
    const pastLeft = (total * (first + 1 - left)) | 0;
    const pastRight = (total * (last + 1 - right)) | 0;
    const inLast = (last > first ? total | 0 : pastLeft) - pastRight;
    if (last > first) sink.coverBlock(x, y, 1, rows, levelOf(pastLeft));
    if (inner > 0) sink.coverBlock(x + 1, y, inner, rows, levelOf(total | 0));
    if (last < bounds.width) sink.coverBlock(bounds.x + last, y, 1, rows, levelOf(inLast));
    line += rows;
  }
}

function levelOf(coverage: number): number {
  return Math.min(255, (coverage * 256 + ROUNDING_ALLOWANCE) >> 20);
}

function addSpans(rasterizer: Rasterizer, row: CoverageRow, mask: number): void {
  const { active, places, count } = rasterizer;
  const { edges } = rasterizer.table;
  for (let i = 0, winding = 0; i < count; i++) {
    const wasOutside = (winding & mask) === 0;
    winding += edges[active[i] + EDGE_SENSE] | 0;
    if (!wasOutside && (winding & mask) !== 0) continue;
    const subpixel = wasOutside ? WHOLE / 2048 : -WHOLE / 2048;
    row.add(places[i] >> 8, (256 - (places[i] & 255)) * subpixel, 256 * subpixel);
  }
  if (count > 0) row.reach(places[0] >> 8, places[count - 1] >> 8);
}

/** Each edge covers what is right of it, or uncovers it, so their order does not matter. */
function addAreas(rasterizer: Rasterizer, row: CoverageRow, line: number, width: number): void {
  const { active } = rasterizer;
  const { edges } = rasterizer.table;
  let kept = 0;
  for (let i = 0; i < rasterizer.count; i++) {
    const edge = active[i];
    const height = Math.min(line + 1, edges[edge + EDGE_END]) - Math.max(line, edges[edge + EDGE_TOP]);
    const from = edges[edge + EDGE_X];
    const to = (edges[edge + EDGE_X] += height * edges[edge + EDGE_SLOPE]);
    addSlope(row, Math.min(from, to), Math.max(from, to), height * edges[edge + EDGE_SENSE], width);
    if (edges[edge + EDGE_END] > line + 1) active[kept++] = edge;
  }
  rasterizer.count = kept;
}

/** Spreads a change of coverage evenly from `left` to `right`. */
function addSlope(row: CoverageRow, left: number, right: number, amount: number, width: number): void {
  const first = clamp(left, 0, width) | 0;
  const last = clamp(right, 0, width) | 0;
  const total = amount * WHOLE;
  row.reach(first, last);
  if (right - left < 1e-9)
    return row.add(first, (total * (first + 1 - clamp(left, 0, width))) | 0, total | 0);
  // How much of the change lies left of a place. Taking differences of it keeps roundings from adding up.
  const upTo = (x: number): number => (total * clamp((x - left) / (right - left), 0, 1)) | 0;
  if (left < 0) row.add(0, upTo(0), upTo(0));
  for (let column = first; column <= last; column++) {
    const change = upTo(column + 1) - upTo(column);
    row.add(
      column,
      (change * (column + 1 - (Math.max(left, column) + Math.min(right, column + 1)) / 2)) | 0,
      change,
    );
  }
}

function admitUnsorted(rasterizer: Rasterizer, line: number): void {
  const { edges, heads } = rasterizer.table;
  for (let edge = heads[line]; edge !== 0; edge = edges[edge + EDGE_NEXT] | 0)
    rasterizer.active[rasterizer.count++] = edge;
  heads[line] = 0;
}

/** How many rows are covered just as this one is, because the same upright edges cross them from top to bottom. */
function equalRowsFrom({ active, count, table }: Rasterizer, line: number): number {
  const { edges, heads } = table;
  let end = table.endLine;
  for (let i = 0; i < count; i++) {
    const edge = active[i];
    if (edges[edge + EDGE_SLOPE] !== 0 || edges[edge + EDGE_TOP] > line) return 1;
    end = Math.min(end, Math.floor(edges[edge + EDGE_END]));
  }
  let rows = 1;
  while (line + rows < end && heads[line + rows] === 0) rows++;
  return rows;
}

/** Hands on the coverage of a row for several rows. */
class Repeater implements CoverageSink {
  constructor(
    private readonly next: CoverageSink,
    private readonly rows: number,
  ) {}

  span(x: number, y: number, count: number): void {
    if (this.next.fill) this.next.fill(x, y, count, this.rows);
    else for (let row = 0; row < this.rows; row++) this.next.span(x, y + row, count);
  }

  cover(x: number, y: number, count: number, coverage: Uint8Array, at: number): void {
    if (this.next.coverRows) this.next.coverRows(x, y, count, this.rows, coverage, at);
    else for (let row = 0; row < this.rows; row++) this.next.cover(x, y + row, count, coverage, at);
  }
}
