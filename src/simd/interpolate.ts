import { clamp } from "../lang/index.js";
import { type ByteRows, type Machine, machine, SLACK } from "./machine.js";

/** The pixels `first` to `end` of destination row `y`. Pixel `i` comes from (u + i du, v + i dv), all multiples of 2^-32. */
export interface Span {
  readonly y: number;
  readonly first: number;
  readonly end: number;
  readonly u: number;
  readonly v: number;
}

interface Job {
  readonly wasm: Machine;
  readonly src: ByteRows;
  readonly dst: ByteRows;
  readonly du: number;
  readonly dv: number;
}

const TILE_WIDTH = 4096;
const TILE_HEIGHT = 32;
const SOURCE_AT = TILE_WIDTH * 4 + SLACK;
const SOURCE_ROOM = 256 * 1024;

/**
 * Fills the spans by bilinear interpolation, where whole coordinates are pixel centres. It returns false, having
 * done nothing, if there is no kernel for these rows.
 */
export function tryBilinear(
  src: ByteRows,
  dst: ByteRows,
  spans: readonly Span[],
  du: number,
  dv: number,
): boolean {
  const wasm = machine();
  if (!wasm || src.channels > 4) return false;
  for (let top = 0; top < spans.length; top += TILE_HEIGHT) {
    for (let left = 0; left < dst.width; left += TILE_WIDTH) {
      fillTile(
        { wasm, src, dst, du, dv },
        spans.slice(top, top + TILE_HEIGHT),
        left,
        Math.min(left + TILE_WIDTH, dst.width),
      );
    }
  }
  return true;
}

/** Copies in the part of the source that a tile needs. If that is too large, the tile is halved. */
function fillTile(job: Job, rows: readonly Span[], left: number, right: number): void {
  const { wasm, src, dst, du, dv } = job;
  const spans = rows
    .map(({ y, first, end, u, v }) => ({ y, first: Math.max(first, left), end: Math.min(end, right), u, v }))
    .filter(({ first, end }) => first < end);
  if (spans.length === 0) return;
  const [x0, x1] = reach(spans, (span, i) => span.u + i * du, src.width);
  const [y0, y1] = reach(spans, (span, i) => span.v + i * dv, src.height);
  const stride = (x1 - x0) * src.channels;

  if (stride * (y1 - y0) > SOURCE_ROOM) {
    if (spans.length > 1 && (right - left === 1 || Math.abs(dv) * (right - left) < (y1 - y0) / 2)) {
      fillTile(job, spans.slice(0, spans.length >> 1), left, right);
      fillTile(job, spans.slice(spans.length >> 1), left, right);
    } else {
      fillTile(job, spans, left, (left + right) >> 1);
      fillTile(job, spans, (left + right) >> 1, right);
    }
    return;
  }

  for (let y = y0; y < y1; y++) {
    const from = src.offset + y * src.stride + x0 * src.channels;
    wasm.bytes.set(src.bytes.subarray(from, from + stride), SOURCE_AT + (y - y0) * stride);
  }
  const origin = SOURCE_AT - y0 * stride - x0 * src.channels;
  for (const { y, first, end, u, v } of spans) {
    wasm.kernels.bilinear(
      origin,
      stride,
      src.channels,
      src.width - 1,
      src.height - 1,
      u + first * du,
      du,
      v + first * dv,
      dv,
      end - first,
      0,
    );
    dst.bytes.set(
      wasm.bytes.subarray(0, (end - first) * dst.channels),
      dst.offset + y * dst.stride + first * dst.channels,
    );
  }
}

/** The source pixels, along one axis, that the spans touch. */
function reach(
  spans: readonly Span[],
  position: (span: Span, i: number) => number,
  size: number,
): [number, number] {
  const ends = spans.flatMap((span) => [position(span, span.first), position(span, span.end - 1)]);
  return [
    clamp(Math.floor(Math.min(...ends)), 0, size - 1),
    clamp(Math.floor(Math.max(...ends)) + 2, 1, size),
  ];
}
