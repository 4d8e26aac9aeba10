import java.awt.image.*;
import java.io.File;
import java.nio.file.*;
import java.util.*;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Usage: Describe OUTPUT FILE... Writes what ImageIO reads in each file, as a JSON array. */
class Describe {
  public static void main(String[] args) throws Exception {
    var answers = new ArrayList<String>();
    for (String path : List.of(args).subList(1, args.length)) {
      BufferedImage image = ImageIO.read(new File(path));
      int w = image.getWidth(), h = image.getHeight();
      int[] palette = image.getColorModel() instanceof IndexColorModel model ? IntStream.range(0, model.getMapSize()).map(model::getRGB).toArray() : null;
      String samples = Arrays.toString(image.getRaster().getPixels(0, 0, w, h, (int[]) null));
      answers.add("{\"type\":%d,\"width\":%d,\"height\":%d,\"palette\":%s,\"samples\":%s}".formatted(image.getType(), w, h, Arrays.toString(palette), samples));
    }
    Files.writeString(Path.of(args[0]), answers.toString());
  }
}
