export { tryBlendOver } from "./blend.js";
export { tryConvolve, type Weights } from "./convolve.js";
export { type Span, tryBilinear } from "./interpolate.js";
export { lookupBytes } from "./lookup.js";
export type { ByteRows } from "./machine.js";
export { shuffleToInts } from "./shuffle.js";
