import { RuntimeException } from "./RuntimeException.js";

/** The class does not offer this operation. */
export class UnsupportedOperationException extends RuntimeException {
  /** The name of the class. */
  override name = "UnsupportedOperationException";
}
