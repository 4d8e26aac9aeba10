// AssemblyScript, compiled and embedded by scripts/build-kernels.mjs. Each kernel works on strips that
// src/simd copies into memory, may run up to 64 bytes past the end of a strip, and gives exactly the
// results of the plain code that it stands in for.

export { blendOver } from "./blend";
export { accumulate, narrow, widen } from "./convolve";
export { bilinear } from "./interpolate";
export { expandBits, expandBytes, lookup, lookupPairs, tabulatePairs } from "./lookup";
export { expandRuns } from "./runs";
export { reverseTriples, shuffle } from "./shuffle";
