// Lays a small, half transparent copy of an image over its corner. Arguments: the input, and a PNG to write.
import { AlphaComposite, BufferedImage, Color, ImageIO } from "buffered-image";

const source = ImageIO.read(process.argv[2]);
if (source === null) throw new Error("Not an image");

const width = source.getWidth();
const height = source.getHeight();
const result = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
const g = result.createGraphics();
g.drawImage(source, 0, 0, null);
g.setComposite(AlphaComposite.getInstance(AlphaComposite.SRC_OVER, 0.6));
g.setColor(Color.ORANGE);
g.fillRect(width / 2 - 8, height / 2 - 8, width / 2 + 8, height / 2 + 8);
g.drawImage(source, width / 2, height / 2, width / 2, height / 2, null);
g.dispose();

ImageIO.write(result, "png", process.argv[3]);
