// Sharpens an image with a 3 x 3 kernel. Arguments: the input, and a PNG to write.
import { ConvolveOp, ImageIO, Kernel } from "buffered-image";

const source = ImageIO.read(process.argv[2]);
if (source === null) throw new Error("Not an image");

const weights = [0, -1, 0, -1, 5, -1, 0, -1, 0];
const op = new ConvolveOp(new Kernel(3, 3, weights), ConvolveOp.EDGE_NO_OP, null);
const result = op.filter(source, null);

ImageIO.write(result, "png", process.argv[3]);
