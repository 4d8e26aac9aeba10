// Turns an image by 20 degrees about its centre. Arguments: the input, and a PNG to write.
import { AffineTransform, AffineTransformOp, BufferedImage, ImageIO } from "buffered-image";

const source = ImageIO.read(process.argv[2]);
if (source === null) throw new Error("Not an image");

const turn = AffineTransform.getRotateInstance(Math.PI / 9, source.getWidth() / 2, source.getHeight() / 2);
const op = new AffineTransformOp(turn, AffineTransformOp.TYPE_BILINEAR);
const result = new BufferedImage(source.getWidth(), source.getHeight(), BufferedImage.TYPE_INT_ARGB);
op.filter(source, result);

ImageIO.write(result, "png", process.argv[3]);
