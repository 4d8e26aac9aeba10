import { Exception } from "./Exception.js";

/** The base of the exceptions that Java does not make a caller declare. */
export class RuntimeException extends Exception {
  /** The name of the class. */
  override name = "RuntimeException";
}
