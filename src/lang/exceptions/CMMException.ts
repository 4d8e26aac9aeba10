import { RuntimeException } from "./RuntimeException.js";

/** The ICC engine cannot carry out a conversion. */
export class CMMException extends RuntimeException {
  /** The name of the class. */
  override name = "CMMException";
}
