import { RuntimeException } from "./RuntimeException.js";

/** An index lies outside its range. */
export class IndexOutOfBoundsException extends RuntimeException {
  override name = "IndexOutOfBoundsException";
}
