import java.awt.geom.*;
import java.awt.image.*;
import java.io.*;
import javax.imageio.ImageIO;

/** Turns an image by 20 degrees about its centre. Arguments: the input, and a PNG to write. */
public class Rotate {
  public static void main(String[] args) throws IOException {
    BufferedImage source = ImageIO.read(new File(args[0]));
    if (source == null) throw new IOException("Not an image");

    AffineTransform turn = AffineTransform.getRotateInstance(Math.PI / 9, source.getWidth() / 2.0, source.getHeight() / 2.0);
    AffineTransformOp op = new AffineTransformOp(turn, AffineTransformOp.TYPE_BILINEAR);
    BufferedImage result = new BufferedImage(source.getWidth(), source.getHeight(), BufferedImage.TYPE_INT_ARGB);
    op.filter(source, result);

    ImageIO.write(result, "png", new File(args[1]));
  }
}
