import { argbReader, IndexColorModel, surfaceOf, Transparency } from "../color/index.js";
import { Graphics2D } from "../graphics/index.js";
import { IllegalArgumentException } from "../lang/index.js";
import type { Raster } from "../raster/index.js";
import type { BufferedImage } from "./BufferedImage.js";
import { GraphicsConfiguration } from "./GraphicsConfiguration.js";

// Java gives two classes of the layers above this one a method that makes images. They receive it here.

declare module "../color/IndexColorModel.js" {
  interface IndexColorModel {
    /** A new image of ints with the colours of a raster of indices; `TYPE_INT_ARGB` if forced or translucent. */
    convertToIntDiscrete(raster: Raster, forceARGB: boolean): BufferedImage;
  }
}

declare module "../graphics/Graphics2D.js" {
  interface Graphics2D {
    /** Makes images like the one being drawn on. */
    getDeviceConfiguration(): GraphicsConfiguration;
  }
}

IndexColorModel.prototype.convertToIntDiscrete = function (raster, forceARGB): BufferedImage {
  if (!this.isCompatibleRaster(raster))
    throw new IllegalArgumentException(`The raster does not suit ${this.toString()}`);
  const { width, height } = raster.getBounds();
  const image = new GraphicsConfiguration().createCompatibleImage(
    width,
    height,
    forceARGB ? Transparency.TRANSLUCENT : this.getTransparency(),
  );
  const [read, row] = [argbReader(surfaceOf(this, raster)), new Int32Array(width)];
  for (let y = 0; y < height; y++) {
    read(0, y, width, row, 0);
    image.getRaster().setDataElements(0, y, width, 1, row);
  }
  return image;
};

Graphics2D.prototype.getDeviceConfiguration = function (): GraphicsConfiguration {
  return new GraphicsConfiguration(this.surface);
};
