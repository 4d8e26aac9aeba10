import { PclDecoder } from "../../print/index.js";
import type { Codec } from "../codec.js";

export const read: Codec["read"] = (source, options) => new PclDecoder(source, options);
