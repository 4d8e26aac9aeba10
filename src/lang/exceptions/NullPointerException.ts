import { RuntimeException } from "./RuntimeException.js";

/** A required object is `null` or missing. */
export class NullPointerException extends RuntimeException {
  override name = "NullPointerException";
}
