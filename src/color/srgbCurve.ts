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

// The tables are the same curves with each step rounded to a float, which decides a few entries as the JDK's.
const [OFFSET, GAIN, SLOPE] = [0.055, 1.055, 12.92].map(float);

const decode = (value: number): number =>
  float(value <= 0.04045 ? value / SLOPE : float(float(value + OFFSET) / GAIN) ** 2.4);
const encode = (light: number): number =>
  float(light <= 0.0031308 ? light * SLOPE : float(GAIN * float(light ** (1 / 2.4))) - OFFSET);
const decoded = (max: number): (() => Uint16Array) =>
  lazy(() => new Uint16Array(256).map((_, value) => Math.round(float(decode(float(value / 255)) * max))));

/** 8-bit sRGB to 8-bit and 16-bit linear light. */
export const linear8OfSRGB = decoded(255);
export const linear16OfSRGB = decoded(65535);

/** 16-bit linear light to 8-bit sRGB. */
export const sRGBOfLinear16 = lazy(() =>
  new Uint8Array(65536).map((_, light) => Math.round(float(encode(float(light / 65535)) * 255))),
);
