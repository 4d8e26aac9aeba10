import { Exception } from "./Exception.js";

/** A file or stream cannot be read or written. */
export class IOException extends Exception {
  override name = "IOException";
}
