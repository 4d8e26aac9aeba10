// Scales an image to 160 pixels wide. Arguments: the input, and a PNG to write.
import { BufferedImage, ImageIO, RenderingHints } from "buffered-image";

const source = ImageIO.read(process.argv[2]);
if (source === null) throw new Error("Not an image");

const width = 160;
const height = Math.floor((source.getHeight() * width) / source.getWidth());
const result = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
const g = result.createGraphics();
g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
g.drawImage(source, 0, 0, width, height, null);
g.dispose();

ImageIO.write(result, "png", process.argv[3]);
