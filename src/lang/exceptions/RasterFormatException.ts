import { RuntimeException } from "./RuntimeException.js";

/** A raster's geometry is impossible, or does not fit its storage. */
export class RasterFormatException extends RuntimeException {
  /** The name of the class. */
  override name = "RasterFormatException";
}
