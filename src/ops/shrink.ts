import { argbReader, type ColorModel, ComponentColorModel, IndexColorModel } from "../color/index.js";
import {
  type BufferedImage,
  forEachOverlap,
  imageOf,
  resolutionOf,
  resolutionProperties,
  standardModel,
  TYPE_BYTE_GRAY,
  TYPE_INT_ARGB,
  TYPE_INT_RGB,
} from "../image/index.js";
import { type DataArray, isExactly } from "../lang/index.js";
import { newElementRow, roundingWriter, sampleReader, TYPE_INT } from "../raster/index.js";

/**
 * A smaller image, each pixel of which is the mean of the area that it covers. Grey is averaged as it is shown, so a
 * halftone comes out in its tone. Inks and 16 bits stay; a palette becomes grey or colour.
 */
export function shrink(image: BufferedImage, width: number, height: number): BufferedImage {
  const { model, row, read } = samplesToAverage(image);
  const from = image.getRaster().getBounds();
  const bands = model.getNumComponents();
  const raster = model.createCompatibleWritableRaster(width, height);
  const write = roundingWriter(raster);
  const columns = new Float64Array(from.width * bands);
  const sums = new Float64Array(width * bands);
  let lastRead = -1;
  let isFirst = true;
  const pieces = piecesOf(from.width, width, bands, from.width * from.height);
  forEachOverlap(from.height, height, (sourceY, y, share, finished) => {
    if (sourceY !== lastRead) read(sourceY);
    lastRead = sourceY;
    if (isFirst) setScaled(row, share, columns);
    else addScaled(row, share, columns);
    isFirst = finished;
    if (!finished) return;
    for (let band = 0; band < bands; band++) averagePieces(columns, pieces, band, bands, sums);
    if (model.hasAlpha())
      for (let i = 0; i < sums.length; i++) if (i % 4 < 3 && sums[i] > 0) sums[i] /= sums[i | 3];
    write(0, y, width, sums);
  });
  const { x = 0, y = 0 } = resolutionOf(image) ?? {};
  return imageOf(model, raster, resolutionProperties((x * width) / from.width, (y * height) / from.height));
}

/** The parts of the old row's pixels that make up each pixel of the new one. */
interface Pieces {
  /** For each piece, the index of its pixel's first sample, and its weight. */
  readonly from: Int32Array;
  readonly lengths: Float64Array;
  /** For each new pixel, the piece after its last. */
  readonly ends: Int32Array;
  readonly area: number;
}

function piecesOf(before: number, after: number, bands: number, area: number): Pieces {
  const from = new Int32Array(before + after);
  const lengths = new Float64Array(before + after);
  const ends = new Int32Array(after);
  let count = 0;
  forEachOverlap(before, after, (sourceX, x, length) => {
    from[count] = sourceX * bands;
    lengths[count] = length;
    ends[x] = ++count;
  });
  return { from, lengths, ends, area };
}

function setScaled(row: DataArray, share: number, sums: Float64Array): void {
  for (let i = 0; i < row.length; i++) sums[i] = row[i] * share;
}

function addScaled(row: DataArray, share: number, sums: Float64Array): void {
  for (let i = 0; i < row.length; i++) sums[i] += row[i] * share;
}

function averagePieces(
  columns: Float64Array,
  { from, lengths, ends, area }: Pieces,
  band: number,
  bands: number,
  means: Float64Array,
): void {
  for (let x = 0, piece = 0; x < ends.length; x++) {
    let sum = 0;
    for (const end = ends[x]; piece < end; piece++) sum += columns[from[piece] + band] * lengths[piece];
    means[x * bands + band] = sum / area;
  }
}

/** With alpha, the colours that are read are multiplied by it. */
function samplesToAverage(image: BufferedImage): {
  model: ColorModel;
  /** What `read` fills. */
  row: DataArray;
  read: (y: number) => void;
} {
  const own = image.getColorModel();
  const width = image.getWidth();
  if (
    isExactly(own, ComponentColorModel) &&
    !own.hasAlpha() &&
    own.getComponentSize(0) >= 8 &&
    own.getTransferType() !== TYPE_INT
  ) {
    const read = sampleReader(image.getRaster());
    const row = newElementRow(image.getRaster());
    return { model: own, row, read: (y) => read(0, y, width, row, 0) };
  }
  const gray = own instanceof IndexColorModel && own.isAllGray();
  const opaqueType = gray ? TYPE_BYTE_GRAY : TYPE_INT_RGB;
  const model = standardModel(own.hasAlpha() ? TYPE_INT_ARGB : opaqueType);
  const readColors = argbReader(image, "shown");
  const colors = new Int32Array(width);
  const bands = model.getNumComponents();
  const row = new Uint16Array(width * bands);
  const read = (y: number): void => {
    readColors(0, y, width, colors, 0);
    for (let x = 0, to = 0; x < width; x++, to += bands) {
      const argb = colors[x];
      const weight = bands === 4 ? (row[to + 3] = argb >>> 24) : 1;
      row[to] = ((argb >> 16) & 0xff) * weight;
      if (bands === 1) continue;
      row[to + 1] = ((argb >> 8) & 0xff) * weight;
      row[to + 2] = (argb & 0xff) * weight;
    }
  };
  return { model, row, read };
}
