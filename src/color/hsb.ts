import { float, roundFloat } from "../lang/index.js";

/** 8-bit red, green and blue on the six-sector colour wheel. */
export function rgbOfHSB(hue: number, saturation: number, brightness: number): number[] {
  const position = float(float(hue - Math.floor(hue)) * 6);
  const within = float(position - Math.floor(position));
  const level = (drop: number): number =>
    roundFloat(float(brightness * float(1 - float(saturation * drop))) * 255);
  const [high, low, falling, rising] = [level(0), level(1), level(within), level(float(1 - within))];
  return [
    [high, rising, low],
    [falling, high, low],
    [low, high, rising],
    [low, falling, high],
    [rising, low, high],
    [high, low, falling],
  ][Math.floor(position) % 6];
}

export function hsbOfRGB(red: number, green: number, blue: number): number[] {
  const high = Math.max(red, green, blue);
  const spread = high - Math.min(red, green, blue);
  if (spread === 0 || high === 0) return [0, 0, high / 255];
  const sector =
    red === high
      ? (green - blue) / spread
      : green === high
        ? 2 + (blue - red) / spread
        : 4 + (red - green) / spread;
  return [(sector / 6 + 1) % 1, spread / high, high / 255];
}
