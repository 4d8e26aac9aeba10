import type { Codec } from "./codec.js";
import type { CodecName } from "./formats.js";

const LOADERS: Record<CodecName, () => Promise<Codec>> = {
  png: () => import("./png/index.js"),
  jpeg: () => import("./jpeg/index.js"),
  gif: () => import("./gif/index.js"),
  bmp: () => import("./bmp/index.js"),
  tiff: () => import("./tiff/index.js"),
  cups: () => import("./print/cups.js"),
  pcl: () => import("./print/pcl.js"),
  afp: () => import("./print/afp.js"),
};

/** One codec alone, for a program that can wait. `ImageIO` cannot, so it imports them all. */
export function loadCodec(name: CodecName): Promise<Codec> {
  return LOADERS[name]();
}
