import java.io.FileOutputStream;
import java.nio.file.*;
import org.apache.fop.afp.ioca.ImageRasterData;

/** Usage: RasterField INPUT OUTPUT. Writes a file's bytes as Apache FOP's image raster data field. */
class RasterField {
  public static void main(String[] args) throws Exception {
    try (var out = new FileOutputStream(args[1])) {
      new ImageRasterData(Files.readAllBytes(Path.of(args[0]))).writeToStream(out);
    }
  }
}
