import type { ColorModel } from "../color/index.js";
import type { Point2D, Rectangle2D } from "../geom/index.js";
import type { RenderingHints } from "../graphics/index.js";
import type { BufferedImage } from "../image/index.js";
import type { Nullable } from "../lang/index.js";
import type { Raster, WritableRaster } from "../raster/index.js";

/** An operation from one raster to another. */
export interface RasterOp {
  /** Filters samples into `dst`, or into a new raster, and returns it. */
  filter(src: Raster, dst?: Nullable<WritableRaster>): WritableRaster;
  /** A new zeroed raster that can take the result. */
  createCompatibleDestRaster(src: Raster): WritableRaster;
  /** The rectangle that the result covers. */
  getBounds2D(src: Raster): Rectangle2D;
  /** Where a point of the source is in the result. */
  getPoint2D(srcPt: Point2D, dstPt?: Nullable<Point2D>): Point2D;
  /** The op's hints, or `null`. */
  getRenderingHints(): RenderingHints | null;
}

/** An operation from one image to another. */
export interface BufferedImageOp {
  /** Filters an image into `dst`, converting if its colour model differs, or into a new image, and returns it. */
  filter(src: BufferedImage, dst?: Nullable<BufferedImage>): BufferedImage;
  /** A new zeroed image that can take the result, with a given colour model or the one that `filter` would choose. */
  createCompatibleDestImage(src: BufferedImage, destCM?: Nullable<ColorModel>): BufferedImage;
  /** The rectangle that the result covers. */
  getBounds2D(src: BufferedImage): Rectangle2D;
  /** Where a point of the source is in the result. */
  getPoint2D(srcPt: Point2D, dstPt?: Nullable<Point2D>): Point2D;
  /** The op's hints, or `null`. */
  getRenderingHints(): RenderingHints | null;
}
