import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.js";

/** An index lies outside an array, or a coordinate outside a raster. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  /** The name of the class. */
  override name = "ArrayIndexOutOfBoundsException";
}
