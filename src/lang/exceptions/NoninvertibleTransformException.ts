import { Exception } from "./Exception.js";

/** A transform collapses the plane, so it has no inverse. */
export class NoninvertibleTransformException extends Exception {
  /** The name of the class. */
  override name = "NoninvertibleTransformException";
}
