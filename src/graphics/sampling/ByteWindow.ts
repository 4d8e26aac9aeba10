import type { ArgbReader } from "../../color/index.js";
import { type Sample, SOURCE, SPAN, WINDOW, WINDOW_SIZE, workspace } from "../../simd/index.js";
import { kernelFor } from "./interpolate.js";
import { type Channels, type Filter, TAPS, type Window } from "./Window.js";

/** Puts `count` pixels from (x, y) at an address of the workspace. */
export type Load = (x: number, y: number, count: number, to: number) => void;

/** A window in the workspace, for pixels of up to four bytes or eight ushorts. Its results are in `SOURCE`. */
export class ByteWindow implements Window {
  readonly taps: number;
  readonly capacity: number;
  private readonly space = workspace();
  private readonly kernel: Sample;

  readonly span: number;

  /** @param channels - `argb` is premultiplied, so its colours must stay within its alpha. */
  constructor(
    { interpolation, rounding }: Filter,
    private readonly size: number,
    channels: Channels,
    private readonly loadAt: Load,
    readonly loadCost = 1,
  ) {
    this.span = Math.min(SPAN, ((SPAN * 4) / size) | 0);
    this.taps = TAPS[interpolation];
    this.capacity = (WINDOW_SIZE / size) | 0;
    this.kernel = this.taps === 1 ? this.space.kernels.nearest : kernelFor(this.taps, rounding, channels);
  }

  load(x: number, y: number, count: number, index: number): void {
    this.loadAt(x, y, count, WINDOW + index * this.size);
  }

  repeat(from: number, to: number): void {
    const { size } = this;
    const { bytes } = this.space;
    for (let i = 0; i < size; i++) bytes[WINDOW + to * size + i] = bytes[WINDOW + from * size + i];
  }

  sample(width: number, u: number, v: number, du: number, dv: number, count: number, at: number): void {
    const { size } = this;
    this.kernel(WINDOW, width * size, size, u, v, du, dv, count, SOURCE + at * size);
  }
}

/** A window of ARGB ints from a fetch stage. For drawing, they are premultiplied. */
export function argbWindow(filter: Filter, fetch: ArgbReader, premultiplies: boolean): ByteWindow {
  const { ints, kernels } = workspace();
  const load: Load = (x, y, count, to) => {
    fetch(x, y, count, ints, to >> 2);
    if (premultiplies) kernels.premultiply(to, count);
  };
  return new ByteWindow(filter, 4, filter.rounding === "drawing" ? "argb" : "bytes", load);
}
