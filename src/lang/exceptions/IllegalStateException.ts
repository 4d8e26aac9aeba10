import { RuntimeException } from "./RuntimeException.js";

/** The object cannot take this call in its present state. */
export class IllegalStateException extends RuntimeException {
  /** The name of the class. */
  override name = "IllegalStateException";
}
