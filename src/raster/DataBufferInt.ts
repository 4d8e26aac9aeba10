import type { IntArray } from "../lang/index.js";
import { ArrayDataBuffer, type BankArguments } from "./ArrayDataBuffer.js";
import { TYPE_INT } from "./dataTypes.js";

/** Banks of signed 32-bit integers. */
export class DataBufferInt extends ArrayDataBuffer<Int32Array> {
  constructor(...banks: BankArguments<IntArray>) {
    super(TYPE_INT, banks);
  }
}
