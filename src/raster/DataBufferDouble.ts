import type { FloatArray } from "../lang/index.js";
import { ArrayDataBuffer, type BankArguments } from "./ArrayDataBuffer.js";
import { TYPE_DOUBLE } from "./dataTypes.js";

/** Banks of 64-bit floating-point numbers. */
export class DataBufferDouble extends ArrayDataBuffer<Float64Array> {
  constructor(...banks: BankArguments<FloatArray>) {
    super(TYPE_DOUBLE, banks);
  }
}
