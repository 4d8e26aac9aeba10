import { clamp, float, lazy } from "../lang/index.js";

/** An sRGB component, 0 to 1, as linear light. */
export function toLinear(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/** Linear light as an sRGB component; both are limited to 0 to 1. */
export function fromLinear(light: number): number {
  light = clamp(light, 0, 1);
  return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}

const decoded = (max: number): (() => Uint16Array) =>
  lazy(() =>
    new Uint16Array(256).map((_, value) => Math.round(float(float(toLinear(float(value / 255))) * max))),
  );

/** 8-bit sRGB to 8-bit and 16-bit linear light. */
export const linear8OfSRGB = decoded(255);
export const linear16OfSRGB = decoded(65535);

/** 16-bit linear light to 8-bit sRGB. */
export const sRGBOfLinear16 = lazy(() =>
  new Uint8Array(65536).map((_, light) => Math.round(float(float(fromLinear(float(light / 65535))) * 255))),
);
