import { RuntimeException } from "./RuntimeException.js";

/** An op cannot process the image. */
export class ImagingOpException extends RuntimeException {
  /** The name of the class. */
  override name = "ImagingOpException";
}
