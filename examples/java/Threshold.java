import java.awt.image.*;
import java.io.*;
import javax.imageio.ImageIO;

/** Turns an image grey, and then into one bit a pixel. Arguments: the input, and a PNG to write. */
public class Threshold {
  public static void main(String[] args) throws IOException {
    BufferedImage source = ImageIO.read(new File(args[0]));
    if (source == null) throw new IOException("Not an image");

    BufferedImage gray = new BufferedImage(source.getWidth(), source.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
    gray.createGraphics().drawImage(source, 0, 0, null);
    BufferedImage result = new BufferedImage(gray.getWidth(), gray.getHeight(), BufferedImage.TYPE_BYTE_BINARY);
    for (int y = 0; y < gray.getHeight(); y++) {
      for (int x = 0; x < gray.getWidth(); x++) {
        result.getRaster().setSample(x, y, 0, gray.getRaster().getSample(x, y, 0) < 160 ? 0 : 1);
      }
    }

    ImageIO.write(result, "png", new File(args[1]));
  }
}
