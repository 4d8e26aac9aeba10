import { RuntimeException } from "./RuntimeException.js";

/** A size works out below zero. */
export class NegativeArraySizeException extends RuntimeException {
  /** The name of the class. */
  override name = "NegativeArraySizeException";
}
