import { sequence } from "../../lang/index.js";
import * as c from "./constants.js";

const NAMES: Partial<Record<number, string>> = {
  [c.ColorSpaceGray]: "Gray",
  [c.ColorSpacesGray]: "Gray",
  [c.ColorSpaceBlack]: "Black",
  [c.ColorSpaceWHITE]: "White ink",
  [c.ColorSpaceGOLD]: "Gold",
  [c.ColorSpaceSILVER]: "Silver",
  [c.ColorSpaceRGB]: "Red,Green,Blue",
  [c.ColorSpacesRGB]: "Red,Green,Blue",
  [c.ColorSpaceAdobeRGB]: "Red,Green,Blue",
  [c.ColorSpaceRGBA]: "Red,Green,Blue,Alpha",
  [c.ColorSpaceRGBW]: "Red,Green,Blue,White",
  [c.ColorSpaceCMY]: "Cyan,Magenta,Yellow",
  [c.ColorSpaceYMC]: "Yellow,Magenta,Cyan",
  [c.ColorSpaceCMYK]: "Cyan,Magenta,Yellow,Black",
  [c.ColorSpaceYMCK]: "Yellow,Magenta,Cyan,Black",
  [c.ColorSpaceKCMY]: "Black,Cyan,Magenta,Yellow",
  [c.ColorSpaceKCMYcm]: "Black,Cyan,Magenta,Yellow,Light cyan,Light magenta",
  [c.ColorSpaceGMCK]: "Gold,Magenta,Cyan,Black",
  [c.ColorSpaceGMCS]: "Gold,Magenta,Cyan,Silver",
  [c.ColorSpaceCIEXYZ]: "X,Y,Z",
  [c.ColorSpaceCIELab]: "L,a,b",
};

export const isIccSpace = (space: number): boolean => space >= c.ColorSpaceICC1 && space <= c.ColorSpaceICCF;
export const isDeviceSpace = (space: number): boolean =>
  space >= c.ColorSpaceDevice1 && space <= c.ColorSpaceDeviceF;

/** The name of each colour of a space, in stored order; none for an unknown space. */
export function colorantsOf(space: number, bitsPerColor: number): string[] {
  if (isIccSpace(space))
    return sequence(space - c.ColorSpaceICC1 + 1).map((i) => ["L", "a", "b"].at(i) ?? `Channel ${i + 1}`);
  if (isDeviceSpace(space)) return sequence(space - c.ColorSpaceDevice1 + 1).map((i) => `Ink ${i + 1}`);
  return NAMES[space === c.ColorSpaceKCMYcm && bitsPerColor > 1 ? c.ColorSpaceKCMY : space]?.split(",") ?? [];
}

/** Whether the highest value is blank paper, as with light, and not the most ink. */
export function isAdditive(space: number): boolean {
  return [
    c.ColorSpaceGray,
    c.ColorSpacesGray,
    c.ColorSpaceRGB,
    c.ColorSpacesRGB,
    c.ColorSpaceAdobeRGB,
    c.ColorSpaceRGBW,
  ].includes(space);
}
