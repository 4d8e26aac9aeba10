import type { ShortArray } from "../lang/index.js";
import { ArrayDataBuffer, type BankArguments } from "./ArrayDataBuffer.js";
import { TYPE_SHORT } from "./dataTypes.js";

/** Banks of signed 16-bit integers. */
export class DataBufferShort extends ArrayDataBuffer<Int16Array> {
  constructor(...banks: BankArguments<ShortArray>) {
    super(TYPE_SHORT, banks);
  }
}
