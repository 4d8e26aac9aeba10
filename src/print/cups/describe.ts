import { hex } from "../../lang/index.js";
import * as constants from "./constants.js";
import type { Header } from "./header.js";

/** How the constants of each enumerated field are named. */
const ENUMERATIONS: Partial<Record<string, RegExp>> = {
  advanceMedia: /^Advance(.+)/,
  cutMedia: /^Cut(.+)/,
  jog: /^Jog(.+)/,
  leadingEdge: /^Edge(.+)/,
  orientation: /^Rotate(.+)/,
  "cups.colorOrder": /(.+)Pixels$/,
  "cups.colorSpace": /^ColorSpace(.+)/,
};

/** The name of a value of an enumerated field, such as `CMYK` for 6 in `cups.colorSpace`. */
export function nameOf(field: string, value: number): string | undefined {
  if (field === "pwg.printQuality")
    return ["Default", undefined, undefined, "Draft", "Normal", "High"].at(value);
  const pattern = ENUMERATIONS[field];
  return Object.entries(constants)
    .map(([name, constant]) => (constant === value ? pattern?.exec(name)?.[1] : undefined))
    .find(Boolean);
}

/** Every field of a header with its value as text, the raster's own first. */
export function describeHeader({ cups, pwg, ...rest }: Header): [field: string, value: string][] {
  return [
    ["cups.", cups],
    ["", rest],
    ["pwg.", pwg ?? {}],
  ].flatMap(([prefix, group]) =>
    Object.entries(group).map(([name, value]): [string, string] => [
      `${prefix as string}${name}`,
      describeValue(`${prefix as string}${name}`, value),
    ]),
  );
}

function describeValue(field: string, value: unknown): string {
  if (typeof value === "number") {
    const name = nameOf(field, value);
    return name ? `${name} (${value})` : String(Math.round(value * 1000) / 1000);
  }
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Uint8Array) return hex(value);
  const items = Object.values(value) as unknown[];
  return items.some(Boolean) ? items.map((item) => describeValue("", item)).join(", ") : "";
}
