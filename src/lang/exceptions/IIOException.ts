import { IOException } from "./IOException.js";

/** An image file is damaged, too large or cannot be written; `cause` has the underlying error. */
export class IIOException extends IOException {
  /** The name of the class. */
  override name = "IIOException";
}
