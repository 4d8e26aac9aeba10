import { Exception } from "./Exception.js";

/** A file or stream cannot be read or written. */
export class IOException extends Exception {
  /** The name of the class. */
  override name = "IOException";
}
