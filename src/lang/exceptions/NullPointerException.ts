import { RuntimeException } from "./RuntimeException.js";

/** A required object is `null` or missing. */
export class NullPointerException extends RuntimeException {
  /** The name of the class. */
  override name = "NullPointerException";
}
