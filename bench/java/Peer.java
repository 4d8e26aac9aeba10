import static java.awt.image.BufferedImage.*;

import java.awt.geom.AffineTransform;
import java.awt.image.*;
import java.nio.*;
import java.nio.file.*;
import java.util.*;

/**
 * The JDK's side of bench/imaging.mjs. Usage: Peer WORK SOURCE_TYPE TARGET_TYPE NOISE OUTPUT RUNS.
 * It writes the result of one run to OUTPUT, and prints the milliseconds of each further one.
 */
class Peer {
  static final int W = 2550, H = 3300;

  public static void main(String[] args) throws Exception {
    byte[] noise = Files.readAllBytes(Path.of(args[3]));
    boolean halved = args[0].startsWith("halve");
    BufferedImage src = filled(new BufferedImage(W, H, Integer.parseInt(args[1])), noise);
    BufferedImage dst = new BufferedImage(halved ? W / 2 : W, halved ? H / 2 : H, Integer.parseInt(args[2]));
    Runnable work = switch (args[0]) {
      case "lookup" -> filter(new LookupOp(new ByteLookupTable(0, Arrays.copyOf(noise, 256)), null), src, dst);
      case "rescale" -> filter(new RescaleOp(1.2f, 15f, null), src, dst);
      case "convolve" -> filter(new ConvolveOp(new Kernel(3, 3, new float[] {.05f, .1f, .05f, .15f, .3f, .1f, .05f, .15f, .05f})), src, dst);
      case "halve" -> filter(new AffineTransformOp(AffineTransform.getScaleInstance(.5, .5), AffineTransformOp.TYPE_BILINEAR), src, dst);
      case "halveBicubic" -> filter(new AffineTransformOp(AffineTransform.getScaleInstance(.5, .5), AffineTransformOp.TYPE_BICUBIC), src, dst);
      case "draw" -> () -> dst.createGraphics().drawImage(src, 0, 0, null);
      case "getRGB" -> {
        int[] colors = ((DataBufferInt) dst.getRaster().getDataBuffer()).getData();
        yield () -> src.getRGB(0, 0, W, H, colors, 0, W);
      }
      default -> () -> invert(src, dst);
    };
    work.run();
    Files.write(Path.of(args[4]), bytesOf(dst));
    for (int run = 0; run < Integer.parseInt(args[5]); run++) {
      long start = System.nanoTime();
      work.run();
      System.out.println((System.nanoTime() - start) / 1e6);
    }
  }

  static Runnable filter(BufferedImageOp op, BufferedImage src, BufferedImage dst) {
    return () -> op.filter(src, dst);
  }

  static void invert(BufferedImage src, BufferedImage dst) {
    for (int y = 0; y < H; y++) for (int x = 0; x < W; x++) dst.setRGB(x, y, src.getRGB(x, y) ^ 0xffffff);
  }

  static BufferedImage filled(BufferedImage image, byte[] noise) {
    DataBuffer buffer = image.getRaster().getDataBuffer();
    if (buffer instanceof DataBufferByte bytes) ByteBuffer.wrap(noise).get(bytes.getData());
    else ByteBuffer.wrap(noise).order(ByteOrder.nativeOrder()).asIntBuffer().get(((DataBufferInt) buffer).getData());
    return image;
  }

  static byte[] bytesOf(BufferedImage image) {
    DataBuffer buffer = image.getRaster().getDataBuffer();
    if (buffer instanceof DataBufferByte bytes) return bytes.getData();
    ByteBuffer out = ByteBuffer.allocate(buffer.getSize() * 4).order(ByteOrder.nativeOrder());
    out.asIntBuffer().put(((DataBufferInt) buffer).getData());
    return out.array();
  }
}
