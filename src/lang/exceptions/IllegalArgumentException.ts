import { RuntimeException } from "./RuntimeException.js";

/** An argument has a value that the method does not accept. */
export class IllegalArgumentException extends RuntimeException {
  /** The name of the class. */
  override name = "IllegalArgumentException";
}
