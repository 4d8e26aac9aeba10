export { AlphaComposite } from "./AlphaComposite.js";
export { Graphics2D, type ImageFilterer } from "./Graphics2D.js";
export { HintKey } from "./HintKey.js";
export type { Backdrop, Observer, Placement } from "./imagePlacement.js";
export { insideSpan } from "./insideSpan.js";
export { extentOf, parallelogramOf } from "./Region.js";
export { type Hints, type Interpolation, interpolationOf, RenderingHints } from "./RenderingHints.js";
export { cubicWeight } from "./resample.js";
