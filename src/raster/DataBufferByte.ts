import type { ByteArray } from "../lang/index.js";
import { ArrayDataBuffer, type BankArguments } from "./ArrayDataBuffer.js";
import { TYPE_BYTE } from "./dataTypes.js";

/** Banks of unsigned 8-bit integers. */
export class DataBufferByte extends ArrayDataBuffer<Uint8Array> {
  constructor(...banks: BankArguments<ByteArray>) {
    super(TYPE_BYTE, banks);
  }
}
