import { RuntimeException } from "./RuntimeException.js";

/** An array or object is of the wrong kind. */
export class ClassCastException extends RuntimeException {
  /** The name of the class. */
  override name = "ClassCastException";
}
