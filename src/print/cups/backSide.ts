import { elementReader, elementWriter, newElementRow, type WritableRaster } from "../../raster/index.js";
import type { Header } from "./header.js";

/** How a printer wants the backs of duplex sheets: a PPD's `cupsBackSide`, or IPP's `pwg-raster-document-sheet-back`. */
export type BackSide = "normal" | "flipped" | "rotated" | "manual-tumble";

/** Whether a page was mirrored left to right, and top to bottom. With `true`, its own PWG fields say. */
export function mirroringOf(
  { duplex, tumble, pwg }: Header,
  number: number,
  upright: boolean | BackSide,
): [across: boolean, down: boolean] {
  if (upright === true) return [pwg?.crossFeedTransform === -1, pwg?.feedTransform === -1];
  if (!duplex || number % 2 === 1) return [false, false];
  const turned = upright === (tumble ? "manual-tumble" : "rotated");
  return upright === "flipped" ? [tumble, !tumble] : [turned, turned];
}

/** Mirrors a raster in place. */
export function mirror(raster: WritableRaster, across: boolean, down: boolean): void {
  if (!across && !down) return;
  const { width, height } = raster.getBounds();
  const size = raster.getNumDataElements();
  const [read, write] = [elementReader(raster), elementWriter(raster)];
  const rows = [newElementRow(raster), newElementRow(raster)];
  for (let top = 0, bottom = height - 1; top <= bottom; top++, bottom--) {
    read(0, top, width, rows[0], 0);
    read(0, bottom, width, rows[1], 0);
    for (const row of across ? rows : []) {
      // Reversing the row reverses each pixel's elements too, so those are turned back.
      row.reverse();
      for (let at = 0; size > 1 && at < row.length; at += size) {
        for (let i = at, k = at + size - 1; i < k; i++, k--) [row[i], row[k]] = [row[k], row[i]];
      }
    }
    write(0, top, width, rows[down ? 1 : 0], 0);
    write(0, bottom, width, rows[down ? 0 : 1], 0);
  }
}
