import java.awt.image.*;
import java.io.*;
import javax.imageio.ImageIO;

/** Sharpens an image with a 3 x 3 kernel. Arguments: the input, and a PNG to write. */
public class Sharpen {
  public static void main(String[] args) throws IOException {
    BufferedImage source = ImageIO.read(new File(args[0]));
    if (source == null) throw new IOException("Not an image");

    float[] weights = {0, -1, 0, -1, 5, -1, 0, -1, 0};
    ConvolveOp op = new ConvolveOp(new Kernel(3, 3, weights), ConvolveOp.EDGE_NO_OP, null);
    BufferedImage result = op.filter(source, null);

    ImageIO.write(result, "png", new File(args[1]));
  }
}
