// For convolution, band combination, and the rows and halftones of a sheet.

export { accumulate, combine, narrow, narrowShorts, scaleByAlpha, widen, widenShorts } from "../convolve";
export { diffuse, spreadErrors } from "../diffuse";
export { mixRows, stretchRow } from "../enlarge";
export { packBits } from "../narrow";
