import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.js";

/** An index lies outside an array, or a coordinate outside a raster. */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  override name = "ArrayIndexOutOfBoundsException";
}
