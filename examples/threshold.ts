// Turns an image grey, and then into one bit a pixel. Arguments: the input, and a PNG to write.
import { BufferedImage, ImageIO } from "buffered-image";

const source = ImageIO.read(process.argv[2]);
if (source === null) throw new Error("Not an image");

const gray = new BufferedImage(source.getWidth(), source.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
gray.createGraphics().drawImage(source, 0, 0, null);
const result = new BufferedImage(gray.getWidth(), gray.getHeight(), BufferedImage.TYPE_BYTE_BINARY);
for (let y = 0; y < gray.getHeight(); y++) {
  for (let x = 0; x < gray.getWidth(); x++) {
    result.getRaster().setSample(x, y, 0, gray.getRaster().getSample(x, y, 0) < 160 ? 0 : 1);
  }
}

ImageIO.write(result, "png", process.argv[3]);
