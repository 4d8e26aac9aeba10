import java.awt.*;
import java.awt.image.*;
import java.io.*;
import javax.imageio.ImageIO;

/** Scales an image to 160 pixels wide. Arguments: the input, and a PNG to write. */
public class Thumbnail {
  public static void main(String[] args) throws IOException {
    BufferedImage source = ImageIO.read(new File(args[0]));
    if (source == null) throw new IOException("Not an image");

    int width = 160;
    int height = Math.floorDiv(source.getHeight() * width, source.getWidth());
    BufferedImage result = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = result.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.drawImage(source, 0, 0, width, height, null);
    g.dispose();

    ImageIO.write(result, "png", new File(args[1]));
  }
}
