import { dataViewOf } from "../../lang/index.js";
import { flag, type Field, list, real, struct, text, uint } from "./fields.js";
import type { BoundingBox, CUPSHeader, Header, HeaderFields, PWGHeader } from "./header.js";

export const VERSION_1_HEADER_SIZE = 420;
export const HEADER_SIZE = 1796;
export const PWG_MEDIA_CLASS = "PwgRaster";

const box = (side: Field<number>): Field<BoundingBox> =>
  struct({ left: side, bottom: side, right: side, top: side });

/** In the order of the file. */
const HEADER = struct<Omit<Header, "pwg">>({
  mediaClass: text,
  mediaColor: text,
  mediaType: text,
  outputType: text,
  advanceDistance: uint,
  advanceMedia: uint,
  collate: flag,
  cutMedia: uint,
  duplex: flag,
  horizDPI: uint,
  vertDPI: uint,
  boundingBox: box(uint),
  insertSheet: flag,
  jog: uint,
  leadingEdge: uint,
  marginLeft: uint,
  marginBottom: uint,
  manualFeed: flag,
  mediaPosition: uint,
  mediaWeight: uint,
  mirrorPrint: flag,
  negativePrint: flag,
  numCopies: uint,
  orientation: uint,
  outputFaceUp: flag,
  width: uint,
  length: uint,
  separations: flag,
  traySwitch: flag,
  tumble: flag,
  cups: struct<CUPSHeader>({
    width: uint,
    height: uint,
    mediaType: uint,
    bitsPerColor: uint,
    bitsPerPixel: uint,
    bytesPerLine: uint,
    colorOrder: uint,
    colorSpace: uint,
    compression: uint,
    rowCount: uint,
    rowFeed: uint,
    rowStep: uint,
    numColors: uint,
    borderlessScalingFactor: real,
    pageSize: list(real, 2),
    imagingBBox: box(real),
    integer: list(uint, 16),
    real: list(real, 16),
    string: list(text, 16),
    markerType: text,
    renderingIntent: text,
    pageSizeName: text,
  }),
});

/** Where PWG's numbers are in `cups.integer`. */
const PWG_INTEGERS = {
  totalPageCount: 0,
  crossFeedTransform: 1,
  feedTransform: 2,
  imageBoxLeft: 3,
  imageBoxTop: 4,
  imageBoxRight: 5,
  imageBoxBottom: 6,
  alternatePrimary: 7,
  printQuality: 8,
  vendorIdentifier: 14,
  vendorLength: 15,
};
const VENDOR_DATA_AT = 516;
const VENDOR_DATA_SIZE = 1088;

/** A version 1 header reads as one whose later fields are zero. */
export function readHeader(stored: Uint8Array, littleEndian: boolean): Header {
  const bytes = new Uint8Array(HEADER_SIZE);
  bytes.set(stored);
  const header: Header = HEADER.read(dataViewOf(bytes), 0, littleEndian);
  if (header.mediaClass !== PWG_MEDIA_CLASS) return header;
  const { integer } = header.cups;
  const numbers = Object.entries(PWG_INTEGERS).map(([name, index]) => [
    name,
    name.endsWith("Transform") ? integer[index] | 0 : integer[index],
  ]);
  const vendorData = bytes.slice(
    VENDOR_DATA_AT,
    VENDOR_DATA_AT + Math.min(integer[PWG_INTEGERS.vendorLength], VENDOR_DATA_SIZE),
  );
  return {
    ...header,
    pwg: { ...Object.fromEntries(numbers), vendorData, printContentOptimize: header.outputType } as PWGHeader,
  };
}

export function writeHeader(fields: HeaderFields, littleEndian: boolean): Uint8Array {
  const bytes = new Uint8Array(HEADER_SIZE);
  const { pwg = {}, cups = {} } = fields;
  const integer = Array.from({ length: 16 }, (_, index) => cups.integer?.[index] ?? 0);
  for (const [name, index] of Object.entries(PWG_INTEGERS))
    integer[index] = pwg[name as keyof typeof PWG_INTEGERS] ?? integer[index];
  const outputType = fields.outputType ?? pwg.printContentOptimize;
  HEADER.write(dataViewOf(bytes), 0, littleEndian, {
    ...fields,
    outputType,
    cups: { ...cups, integer },
  } as Header);
  bytes.set(pwg.vendorData?.subarray(0, VENDOR_DATA_SIZE) ?? [], VENDOR_DATA_AT);
  return bytes;
}

/** The header that a decoder would give for these fields. */
export function completeHeader(fields: HeaderFields): Header {
  return readHeader(writeHeader(fields, false), false);
}
