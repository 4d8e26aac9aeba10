import { clamp } from "../../lang/index.js";
import { type Raster, type SampleReader, sampleReader } from "../../raster/index.js";
import { SPAN } from "../../simd/index.js";
import { interpolateNumbers } from "./interpolate.js";
import { type Filter, TAPS, type Window } from "./Window.js";

const MOST_SAMPLES = 2 ** 15;

/** A window for any raster, whose samples it holds as doubles. Its results are not rounded. */
export class NumberWindow implements Window {
  readonly taps: number;
  readonly capacity: number;
  readonly span = SPAN;
  readonly loadCost = 1;
  readonly results: Float64Array;
  readonly values: Float64Array;
  readonly bands: number;
  private readonly read: SampleReader;

  /** @param fullAlpha - If given, the last band is a straight alpha up to this value, and the others are multiplied by it. */
  constructor(
    filter: Filter,
    raster: Raster,
    private readonly fullAlpha?: number,
  ) {
    this.taps = TAPS[filter.interpolation];
    this.bands = raster.getNumBands();
    this.capacity = clamp(
      Math.floor(MOST_SAMPLES / this.bands),
      16,
      (raster.getWidth() + 4) * (raster.getHeight() + 4),
    );
    this.values = new Float64Array(this.capacity * this.bands);
    this.results = new Float64Array(SPAN * this.bands);
    this.read = sampleReader(raster);
  }

  load(x: number, y: number, count: number, index: number): void {
    const { values, bands, fullAlpha } = this;
    this.read(x, y, count, values, index * bands);
    if (fullAlpha === undefined) return;
    for (let alpha = (index + 1) * bands - 1; alpha < (index + count) * bands; alpha += bands) {
      for (let i = alpha - bands + 1; i < alpha; i++) values[i] *= values[alpha] / fullAlpha;
    }
  }

  repeat(from: number, to: number): void {
    this.values.copyWithin(to * this.bands, from * this.bands, (from + 1) * this.bands);
  }

  sample(width: number, u: number, v: number, du: number, dv: number, count: number, at: number): void {
    if (this.taps > 1) return interpolateNumbers(this, width, u, v, du, dv, count, at);
    const { values, results, bands } = this;
    for (let i = 0, to = at * bands; i < count; i++, u += du, v += dv) {
      for (let from = ((v | 0) * width + (u | 0)) * bands, end = from + bands; from < end; from++)
        results[to++] = values[from];
    }
  }
}
