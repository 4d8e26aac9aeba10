// Decodes the sample job, and saves each page in out/ as it is and after a lookup table.
import { mkdirSync, readFileSync } from "node:fs";
import { ByteLookupTable, CupsDecoder, ImageIO, LookupOp, TYPE_BYTE_BINARY } from "buffered-image";

const tableOf = (change) => Uint8Array.from({ length: 256 }, (_, value) => change(value));
const [same, flipped, none] = [tableOf((value) => value), tableOf((value) => 255 - value), tableOf(() => 0)];

const invertBits = new LookupOp(new ByteLookupTable(0, [1, 0]));
const invertGray = new LookupOp(new ByteLookupTable(0, flipped));
const dropMagenta = new LookupOp(new ByteLookupTable(0, [same, none, same, same]));

function save(image, name) {
  ImageIO.write(image, "png", name);
  console.log(name);
}

mkdirSync("out", { recursive: true });
for (const page of new CupsDecoder(readFileSync(new URL("sample.pwg.gz", import.meta.url)))) {
  const image = page.toBufferedImage();
  save(image, `out/page-${page.number}.png`);
  // A 1-bit image is indexed, so as in Java its raster is filtered.
  if (image.getType() === TYPE_BYTE_BINARY) invertBits.filter(image.getRaster(), image.getRaster());
  else (page.header.cups.numColors === 4 ? dropMagenta : invertGray).filter(image, image);
  save(image, `out/page-${page.number}-lookup.png`);
}
