import { type IndexColorModel, lumaOf, packARGB } from "../color/index.js";
import { clamp } from "../lang/index.js";

/** The palette index that drawing stores for a colour at (x, y). */
export type PaletteMapping = (argb: number, x: number, y: number) => number;

/** Drawing finds an index in a cube of 32 steps a side, which is coarser than the search behind `setRGB`. */
export function cubeMapping(model: IndexColorModel): PaletteMapping {
  const cube = cubeOf(model);
  return (argb) => cube[cellOf(argb)];
}

/** The cube after an 8 x 8 ordered dither. Pure primaries are left alone if the palette has them all. */
export function ditheredMapping(model: IndexColorModel): PaletteMapping {
  const cube = cubeOf(model);
  const hasPrimaries = PRIMARIES.every((primary) => isNear(model.getRGB(cube[cellOf(primary)]), primary));
  const shifted = (value: number, x: number, y: number): number =>
    clamp((value & 0xff) + DITHER[(y & 7) * 8 + (x & 7)], 0, 255);
  return (argb, x, y) => {
    if (hasPrimaries && (argb & 0x010101) * 255 === (argb & 0xffffff)) return cube[cellOf(argb)];
    return cube[
      cellOf(packARGB(0, shifted(argb >> 16, x, y), shifted(argb >> 8, 7 - x, y), shifted(argb, x, 7 - y)))
    ];
  };
}

/** For a palette of greys: the nearest to the colour's luma. */
export function grayMapping(model: IndexColorModel): PaletteMapping {
  const indices = new Uint16Array(256).map(
    (_, gray) => model.getDataElements(packARGB(255, gray, gray, gray))[0],
  );
  return (argb) => indices[lumaOf(argb)];
}

const PRIMARIES = [0x000000, 0x0000ff, 0x00ff00, 0x00ffff, 0xff0000, 0xff00ff, 0xffff00, 0xffffff];

function isNear(a: number, b: number): boolean {
  return [0, 8, 16].every((shift) => Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff)) <= 5);
}

/** Bayer's matrix, scaled to errors from -20 to 19. */
const DITHER = new Int8Array(64).map((_, cell) => {
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) {
    const [x, y] = [(cell >> bit) & 1, (cell >> (bit + 3)) & 1];
    rank = rank * 4 + (x ^ y) * 2 + y;
  }
  return Math.trunc((rank * 40) / 64) - 20;
});

function cellOf(rgb: number): number {
  return ((rgb >> 9) & 0x7c00) | ((rgb >> 6) & 0x3e0) | ((rgb >> 3) & 0x1f);
}

const cubes = new WeakMap<IndexColorModel, Int16Array>();

/** Each entry claims its own cell, then all spread a step at a time. The order settles ties as the JDK does. */
function cubeOf(model: IndexColorModel): Int16Array {
  const known = cubes.get(model);
  if (known) return known;
  const palette = model.palette().subarray(0, 256);
  const cube = new Int16Array(32 ** 3).fill(-1);
  let frontier: number[] = [];
  const claim = (cell: number, index: number): void => {
    if (cube[cell] >= 0) return;
    cube[cell] = index;
    frontier.push(cell);
  };
  for (let low = 0, high = palette.length - 1; low <= high; low++, high--) {
    claim(cellOf(palette[low]), low);
    claim(cellOf(palette[high]), high);
  }
  while (frontier.length > 0) {
    const cells = frontier.reverse();
    frontier = [];
    for (const cell of cells) {
      for (const shift of [10, 5, 0]) {
        const position = (cell >> shift) & 31;
        if (position < 31) claim(cell + (1 << shift), cube[cell]);
        if (position > 0) claim(cell - (1 << shift), cube[cell]);
      }
    }
  }
  cubes.set(model, cube);
  return cube;
}
