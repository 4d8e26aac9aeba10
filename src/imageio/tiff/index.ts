import { type Codec, wholeFileReader } from "../codec.js";
import { decodeTiff } from "./decode.js";
import { TiffWriter } from "./encode.js";

export const read = wholeFileReader("TIFF", decodeTiff);
export const createWriter: Codec["createWriter"] = (sink, _format, options) => new TiffWriter(sink, options);
