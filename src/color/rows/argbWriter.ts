import { type ByteLayout, byteLayoutOf, elementWriter, newElementRow } from "../../raster/index.js";
import { lumaOf } from "../quantize.js";
import { componentWriter } from "./componentRows.js";
import {
  argbIntsOf,
  type GrayView,
  hasByteComponents,
  type IntLayout,
  isBuiltInModel,
  isGrayModel,
  rgbBytesOf,
  type Surface,
} from "./surface.js";

/** Writes `width` ARGB ints, from index `at` of `argb`, to the pixels from (x, y). It checks nothing. */
export type ArgbWriter = (x: number, y: number, width: number, argb: Int32Array, at: number) => void;

/** The quickest writer that stores what the colour model's `getDataElements` gives. */
export function argbWriter(surface: Surface, view: GrayView = "managed"): ArgbWriter {
  const model = surface.getColorModel();
  if (view === "shown" && isGrayModel(model)) return lumaWriter(surface);
  const ints = argbIntsOf(surface);
  if (ints) return intWriter(ints);
  const rgb = rgbBytesOf(surface);
  if (rgb && !model.isAlphaPremultiplied()) return byteWriter(rgb);
  return isBuiltInModel(model) ? cachingWriter(surface) : generalWriter(surface);
}

/** The definition that every other writer is held to. */
export function generalWriter(surface: Surface): ArgbWriter {
  const [model, raster] = [surface.getColorModel(), surface.getRaster()];
  const [write, pixel] = [elementWriter(raster), newElementRow(raster, 1)];
  return (x, y, width, argb, at) => {
    for (let i = 0; i < width; i++) write(x + i, y, 1, model.getDataElements(argb[at + i], pixel), 0);
  };
}

function intWriter({ ints, offset, stride, opaque }: IntLayout): ArgbWriter {
  return (x, y, width, argb, at) => {
    const to = offset + y * stride + x;
    if (opaque === 0 && width > 32) ints.set(argb.subarray(at, at + width), to);
    else for (let i = 0; i < width; i++) ints[to + i] = argb[at + i] & ~opaque;
  };
}

/** Stores the four bytes of each int as they are. A spare channel is cleared. */
export function byteWriter({ bytes, offset, stride, channels, positions }: ByteLayout): ArgbWriter {
  const [red, green, blue, alpha = 6 - red - green - blue] = positions;
  const alphaMask = positions.length === 4 ? 0xff : 0;
  return (x, y, width, argb, at) => {
    for (let to = offset + y * stride + x * channels, end = at + width; at < end; at++, to += channels) {
      const color = argb[at];
      bytes[to + red] = color >> 16;
      bytes[to + green] = color >> 8;
      bytes[to + blue] = color;
      if (channels === 4) bytes[to + alpha] = (color >>> 24) & alphaMask;
    }
  };
}

function lumaWriter(surface: Surface): ArgbWriter {
  const model = surface.getColorModel();
  const layout = hasByteComponents(model) ? byteLayoutOf(surface.getRaster()) : null;
  if (layout?.channels === 1) {
    const { bytes, offset, stride } = layout;
    return (x, y, width, argb, at) => {
      for (let i = 0, to = offset + y * stride + x; i < width; i++) bytes[to + i] = lumaOf(argb[at + i]);
    };
  }
  const write = componentWriter(surface);
  const [grays, alphas] = [0, 1].map(() => new Float32Array(surface.getRaster().getWidth()));
  return (x, y, width, argb, at) => {
    for (let i = 0; i < width; i++) {
      const color = argb[at + i];
      grays[i] =
        (0.299 * ((color >> 16) & 0xff) + 0.587 * ((color >> 8) & 0xff) + 0.114 * (color & 0xff)) / 255;
      alphas[i] = (color >>> 24) / 255;
    }
    write(x, y, width, grays, alphas);
  };
}

/** Pictures repeat their colours, and a palette search or a conversion is slow: remember recent answers. */
function cachingWriter(surface: Surface): ArgbWriter {
  const [model, raster] = [surface.getColorModel(), surface.getRaster()];
  const size = raster.getNumDataElements();
  const slotBits = Math.min(16, 33 - Math.clz32(raster.getWidth() * raster.getHeight()));
  const [colors, filled] = [new Int32Array(2 ** slotBits), new Uint8Array(2 ** slotBits)];
  const [elements, pixel, row] = [2 ** slotBits, 1, raster.getWidth()].map((count) =>
    newElementRow(raster, count),
  );
  const write = elementWriter(raster);
  return (x, y, width, argb, at) => {
    for (let i = 0; i < width; i++) {
      const color = argb[at + i];
      const slot = Math.imul(color, 0x9e3779b1) >>> (32 - slotBits);
      if (colors[slot] !== color || !filled[slot]) {
        elements.set(model.getDataElements(color, pixel), slot * size);
        colors[slot] = color;
        filled[slot] = 1;
      }
      for (let k = 0; k < size; k++) row[i * size + k] = elements[slot * size + k];
    }
    write(x, y, width, row, 0);
  };
}
