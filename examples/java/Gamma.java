import java.awt.image.*;
import java.io.*;
import javax.imageio.ImageIO;

/** Lightens the midtones with a lookup table. Arguments: the input, and a PNG to write. */
public class Gamma {
  public static void main(String[] args) throws IOException {
    BufferedImage source = ImageIO.read(new File(args[0]));
    if (source == null) throw new IOException("Not an image");

    byte[] table = new byte[256];
    for (int i = 0; i < 256; i++) table[i] = (byte) Math.round(255 * Math.pow(i / 255.0, 1 / 2.2));
    LookupOp op = new LookupOp(new ByteLookupTable(0, table), null);
    BufferedImage result = op.filter(source, source);

    ImageIO.write(result, "png", new File(args[1]));
  }
}
