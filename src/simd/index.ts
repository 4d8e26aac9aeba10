export { tryBlendOver } from "./blend.js";
export { tryConvolve, type Weights } from "./convolve.js";
export { type Span, tryBilinear } from "./interpolate.js";
export { lookupBytes } from "./lookup.js";
export type { ByteRows } from "./machine.js";
export { tryExpandRuns } from "./runs.js";
export { expandBitsToInts, expandToInts } from "./expand.js";
export { reverseTriples, shuffleToInts } from "./shuffle.js";
