import { RuntimeException } from "./RuntimeException.js";

/** An index lies outside its range. */
export class IndexOutOfBoundsException extends RuntimeException {
  /** The name of the class. */
  override name = "IndexOutOfBoundsException";
}
