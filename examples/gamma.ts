// Lightens the midtones with a lookup table. Arguments: the input, and a PNG to write.
import { ByteLookupTable, ImageIO, LookupOp } from "buffered-image";

const source = ImageIO.read(process.argv[2]);
if (source === null) throw new Error("Not an image");

const table = new Uint8Array(256);
for (let i = 0; i < 256; i++) table[i] = Math.round(255 * Math.pow(i / 255, 1 / 2.2));
const op = new LookupOp(new ByteLookupTable(0, table), null);
const result = op.filter(source, source);

ImageIO.write(result, "png", process.argv[3]);
