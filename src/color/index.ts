// These two come first: each holds a subclass that its base class refers back to.
export * from "./spaces/builtIn.js";
export { DirectColorModel } from "./DirectColorModel.js";
export { Color } from "./Color.js";
export { ColorModel } from "./ColorModel.js";
export { ColorSpace, type Conversion } from "./ColorSpace.js";
export { ComponentColorModel } from "./ComponentColorModel.js";
export { IndexColorModel } from "./IndexColorModel.js";
export { PackedColorModel } from "./PackedColorModel.js";
export { Transparency } from "./Transparency.js";
export { fullSampleOf, setPremultiplied } from "./premultiply.js";
export { channelsOf, lumaOf, packARGB } from "./quantize.js";
export { type ArgbReader, argbReader } from "./rows/argbReader.js";
export { type ArgbWriter, argbWriter, byteWriter } from "./rows/argbWriter.js";
export * from "./rows/componentRows.js";
export * from "./rows/surface.js";
export { FormulaSpace } from "./spaces/FormulaSpace.js";
export * from "./spaces/xyz.js";
export { fromLinear, toLinear } from "./srgbCurve.js";
