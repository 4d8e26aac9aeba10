import type { Graphics2D } from "../graphics/index.js";
import { requireNonNull } from "../lang/index.js";
import type { BufferedImage } from "./BufferedImage.js";
import { GraphicsConfiguration } from "./GraphicsConfiguration.js";

/** A notional screen. */
export interface GraphicsDevice {
  /** Its one configuration, whose opaque images are `TYPE_INT_RGB`. */
  getDefaultConfiguration(): GraphicsConfiguration;
}

/** The way to a {@link GraphicsConfiguration} that Java code takes. Unlike a headless JDK, it offers a screen. */
export class GraphicsEnvironment {
  private static readonly local = new GraphicsEnvironment();

  private constructor(private readonly configuration = new GraphicsConfiguration()) {}

  /** The one environment. */
  static getLocalGraphicsEnvironment(): GraphicsEnvironment {
    return GraphicsEnvironment.local;
  }

  /** Always true. */
  static isHeadless(): boolean {
    return true;
  }

  /** The notional screen. */
  getDefaultScreenDevice(): GraphicsDevice {
    return { getDefaultConfiguration: () => this.configuration };
  }

  /** The same as the image's `createGraphics`. */
  createGraphics(image: BufferedImage): Graphics2D {
    return requireNonNull(image, "The image").createGraphics();
  }
}
