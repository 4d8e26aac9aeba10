import { IllegalArgumentException } from "./IllegalArgumentException.js";

/** A string does not spell a number. */
export class NumberFormatException extends IllegalArgumentException {
  /** The name of the class. */
  override name = "NumberFormatException";
}
