import type { ByteArray } from "../lang/index.js";
import { ArrayLookupTable } from "./ArrayLookupTable.js";

/** A table of unsigned 8-bit results. A typed array is shared with the table; a plain array is copied. */
export class ByteLookupTable extends ArrayLookupTable<Uint8Array> {
  /** @param data - One array for all components, or one for each. */
  constructor(offset: number, data: ByteArray | readonly ByteArray[]) {
    super(offset, data, Uint8Array);
  }
}
