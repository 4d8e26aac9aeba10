import java.awt.*;
import java.awt.image.*;
import java.io.*;
import javax.imageio.ImageIO;

/** Lays a small, half transparent copy of an image over its corner. Arguments: the input, and a PNG to write. */
public class Watermark {
  public static void main(String[] args) throws IOException {
    BufferedImage source = ImageIO.read(new File(args[0]));
    if (source == null) throw new IOException("Not an image");

    int width = source.getWidth();
    int height = source.getHeight();
    BufferedImage result = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = result.createGraphics();
    g.drawImage(source, 0, 0, null);
    g.setComposite(AlphaComposite.getInstance(AlphaComposite.SRC_OVER, 0.6f));
    g.setColor(Color.ORANGE);
    g.fillRect(width / 2 - 8, height / 2 - 8, width / 2 + 8, height / 2 + 8);
    g.drawImage(source, width / 2, height / 2, width / 2, height / 2, null);
    g.dispose();

    ImageIO.write(result, "png", new File(args[1]));
  }
}
