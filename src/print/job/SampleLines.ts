import { AffineTransform } from "../../geom/index.js";
import { filteringWalk, resampleRaster } from "../../graphics/index.js";
import { colorCountOf, newSamples, type Samples, type SheetType, surfaceOver } from "./SheetType.js";

/** The columns that are turned into rows at a time. One by one, each of their samples would wait for memory. */
const BAND = 128;

/** The rows of a picture's samples, or its columns, each as one array. */
export class SampleLines {
  readonly colors: number;
  private readonly band: Samples;
  private firstInBand = -1;

  constructor(
    private readonly samples: Samples,
    readonly type: SheetType,
    private readonly width: number,
    private readonly height: number,
    private readonly areColumns: boolean,
  ) {
    this.colors = colorCountOf(type);
    this.band = newSamples(type, areColumns ? Math.min(BAND, width) * height * this.colors : 0);
  }

  /** A line, which is valid until the next call. */
  at(index: number): Samples {
    const { width, height, colors } = this;
    if (!this.areColumns) return this.samples.subarray(index * width * colors, (index + 1) * width * colors);
    const within = index % BAND;
    if (this.firstInBand !== index - within) this.turnBand(index - within);
    return this.band.subarray(within * height * colors, (within + 1) * height * colors);
  }

  private turnBand(first: number): void {
    const { type, width, height } = this;
    const count = Math.min(BAND, width - first);
    const picture = surfaceOver(this.samples, type, width, height).raster;
    const band = surfaceOver(this.band, type, height, count).raster;
    const columns = { x: first, y: 0, width: count, height };
    const walk = filteringWalk(new AffineTransform(0, 1, 1, 0, 0, 0), columns, band.getBounds());
    resampleRaster(picture, band, walk, { interpolation: "nearest", rounding: "filtering" });
    this.firstInBand = first;
  }
}
