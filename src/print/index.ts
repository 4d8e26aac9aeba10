export { AfpDecoder } from "./afp/AfpDecoder.js";
export type { IMImageCell } from "./afp/cells.js";
export { ImageRasterData } from "./afp/ImageRasterData.js";
export { IMImage, type IMImageParts } from "./afp/IMImage.js";
export { startsAsAfp } from "./afp/structuredFields.js";
export { onPaper } from "./bilevel.js";
export { AsyncCupsPage } from "./cups/AsyncCupsPage.js";
export type { BackSide } from "./cups/backSide.js";
export { CupsDecoder, type CupsDecoderOptions } from "./cups/CupsDecoder.js";
export { CupsEncoder, type CupsEncoderOptions } from "./cups/CupsEncoder.js";
export { CupsPage } from "./cups/CupsPage.js";
export { colorantsOf } from "./cups/colorants.js";
export { describeHeader, nameOf } from "./cups/describe.js";
export type * from "./cups/header.js";
export { flavorOf } from "./cups/JobParser.js";
export { meaningOf } from "./cups/meaning.js";
export type { RasterFormat } from "./cups/outputLayout.js";
export * from "./errors.js";
export { checkImageSize, checkLimit, type Limits, limitsOf } from "./limits.js";
export { startsAsPcl } from "./pcl/commands.js";
export { PclDecoder, type PclDecoderOptions } from "./pcl/PclDecoder.js";
export type { PclPage } from "./pcl/PclPage.js";
export { type PclPageSetup, type PriBitmapCharacter, PriRasterDrawing } from "./pcl/PriRasterDrawing.js";
export {
  type ByteReader,
  type ByteSink,
  type ByteSource,
  type ByteStream,
  chunksOf,
  Source,
} from "./Source.js";
