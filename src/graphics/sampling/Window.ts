export type Interpolation = "nearest" | "bilinear" | "bicubic";

export type Channels = "bytes" | "ushorts" | "argb";

/** How to find a colour between pixels. Java's drawing and its ops each round in their own way. */
export interface Filter {
  readonly interpolation: Interpolation;
  readonly rounding: "drawing" | "filtering";
}

/** The pixels, along each axis, that go into one result. */
export const TAPS: Record<Interpolation, number> = { nearest: 1, bilinear: 2, bicubic: 4 };

/** Holds the few rows of a source that are being sampled. Its pixels are numbered row after row. */
export interface Window {
  readonly taps: number;
  /** The most pixels that it holds. */
  readonly capacity: number;
  /** The most results that it makes at a time. */
  readonly span: number;
  /** The time that it takes to bring in a pixel, where 1 is that of a pixel that must be converted. */
  readonly loadCost: number;
  /** Brings in `count` pixels of the source from (x, y). It may disturb those after them. */
  load(x: number, y: number, count: number, index: number): void;
  /** Copies one of its pixels to another place. */
  repeat(from: number, to: number): void;
  /** Makes `count` results from number `at` on, along a walk. A position's whole part is the first pixel it reads. */
  sample(width: number, u: number, v: number, du: number, dv: number, count: number, at: number): void;
}
