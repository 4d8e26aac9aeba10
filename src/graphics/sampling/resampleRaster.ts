import {
  interleavedBytesOf,
  PixelGrid,
  type Raster,
  roundingWriter,
  sampleReader,
  sampleWriter,
  TYPE_USHORT,
  type WritableRaster,
} from "../../raster/index.js";
import { SOURCE, workspace } from "../../simd/index.js";
import { ByteWindow, type Load } from "./ByteWindow.js";
import { NumberWindow } from "./NumberWindow.js";
import { type Emit, sample } from "./sample.js";
import type { Walk } from "./walks.js";
import type { Filter, Window } from "./Window.js";

/** Fills the pixels that a walk reaches from the samples of a raster with as many bands, as they are stored. */
export function resampleRaster(src: Raster, dst: WritableRaster, walk: Walk, filter: Filter): void {
  const [window, emit] = asTheyAre(src, dst, filter) ?? bySamples(src, dst, filter);
  sample(walk, window, emit);
}

/** As a window's {@link Window.loadCost}. */
const COPYING_A_BYTE = 1 / 8;

/** Where pixels come from, and where the results go. */
type Ends = readonly [Window, Emit];

/** For rasters whose pixels are alike, and can be worked on without being unpacked. */
function asTheyAre(src: Raster, dst: Raster, filter: Filter): Ends | null {
  const from = src.grid() ?? wideRowsOf(src);
  const to = dst.grid() ?? wideRowsOf(dst);
  if (!from || !to?.isLike(from)) return null;
  const space = workspace();
  const { size } = from;
  let channels: "bytes" | "ushorts" | null;
  if (from.hasByteSamples) channels = "bytes";
  else if (from.limits.every((limit, band) => limit === 65535 && from.shifts[band] % 16 === 0))
    channels = "ushorts";
  else channels = null;
  if (!channels && filter.interpolation !== "nearest") return null;
  if (size === 0) {
    return [
      new ByteWindow(filter, 4, "bytes", (x, y, count, at) => {
        from.readRow(x, y, count, space.ints, at >> 2);
      }),
      (x, y, count): void => {
        to.writeRow(x, y, count, space.ints, SOURCE / 4);
      },
    ];
  }
  const copyIn: Load = (x, y, count, at) => from.copyRow(from.indexOf(x, y), space, at, count * size);
  let results = space.bytes;
  return [
    new ByteWindow(filter, size, channels ?? "bytes", copyIn, size * COPYING_A_BYTE),
    (x, y, count): void => {
      if (results.length !== count * size) results = space.bytes.subarray(SOURCE, SOURCE + count * size);
      to.bytes.set(results, to.indexOf(x, y));
    },
  ];
}

/** Pixels of up to eight ushorts. They are too wide for most methods of a grid, but it knows where they are. */
function wideRowsOf(raster: Raster): PixelGrid | null {
  const rows = raster.getTransferType() === TYPE_USHORT ? interleavedBytesOf(raster) : null;
  if (!rows || rows.channels > 16) return null;
  const { bytes, offset, stride, channels, positions } = rows;
  return new PixelGrid(
    bytes,
    offset,
    stride,
    channels * 8,
    0,
    positions.map((byte) => byte * 8),
    positions.map(() => 65535),
  );
}

function bySamples(src: Raster, dst: WritableRaster, filter: Filter): Ends {
  const hasBytes = (raster: Raster): boolean =>
    raster
      .getSampleModel()
      .getSampleSize()
      .every((bits) => bits === 8);
  if (src.getNumBands() <= 4 && hasBytes(src) && hasBytes(dst)) {
    const read = sampleReader(src);
    const write = sampleWriter(dst);
    const { bytes } = workspace();
    return [
      new ByteWindow(filter, src.getNumBands(), "bytes", (x, y, count, at) => {
        read(x, y, count, bytes, at);
      }),
      (x, y, count): void => {
        write(x, y, count, bytes, SOURCE);
      },
    ];
  }
  const window = new NumberWindow(filter, src);
  const write = roundingWriter(dst);
  return [
    window,
    (x, y, count): void => {
      write(x, y, count, window.results);
    },
  ];
}
