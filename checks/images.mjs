// Image files from ImageMagick, and what the JDK reads in them.
import { readFileSync } from "node:fs";
import { ghostscript, java, magick, scratch } from "./tools.mjs";

const ALPHA = "( +clone -colorspace gray -negate ) -alpha off -compose copyopacity -composite";

/** ImageMagick's options, by the name of the file they make. */
export const RECIPES = {
  "rgb.png": "-define png:color-type=2",
  "rgb16-interlaced.png": "-depth 16 -define png:bit-depth=16 -define png:color-type=2 -interlace PNG",
  "rgba-interlaced.png": `${ALPHA} -define png:color-type=6 -interlace PNG`,
  "rgb-keyed.png": "-transparent white -define png:color-type=2",
  "gray-keyed.png": "-colorspace gray -depth 8 -transparent white -define png:color-type=0",
  "gray-alpha.png": `${ALPHA} -colorspace gray -define png:color-type=4`,
  "gray2.png": "-colorspace gray -depth 2",
  "gray16.png": "-colorspace gray -depth 16 -define png:bit-depth=16",
  "bilevel-interlaced.png": "-monochrome -interlace PNG",
  "palette4-interlaced.png": "-colors 12 -interlace PNG -define png:bit-depth=4 -define png:color-type=3",
  "palette-transparent.png": "-colors 100 -transparent white -define png:format=png8",
  "full.jpg": "-sampling-factor 1x1",
  "halved.jpg": "-sampling-factor 2x2",
  "halved-across.jpg": "-sampling-factor 2x1",
  "progressive.jpg": "-sampling-factor 2x2 -interlace JPEG",
  "gray.jpg": "-colorspace gray",
  "cmyk.jpg": "-colorspace cmyk",
  "palette.gif": "-colors 200",
  "interlaced-transparent.gif": "-colors 12 -transparent white -interlace GIF",
  "rgb.bmp": "-define bmp:format=bmp3",
  "bilevel.bmp": "-monochrome",
  "palette4.bmp": "-colors 16 -compress none",
  "rle.bmp": "-colors 200 -compress rle -define bmp:format=bmp3",
  "565.bmp": "-define bmp:subtype=RGB565",
  "alpha.bmp": ALPHA,
  "plain.tif": "-compress none",
  "lzw.tif": "-compress lzw",
  "packbits-planar.tif": "-compress rle -interlace plane",
  "deflate-tiled.tif": "-compress zip -define tiff:tile-geometry=16x16",
  "gray16.tif": "-colorspace gray -depth 16 -compress none",
  "palette.tif": "-colors 16 -type palette",
  "alpha.tif": `${ALPHA} -compress zip`,
  "cmyk.tif": "-colorspace cmyk -compress zip",
  "jpeg.tif": "-compress jpeg",
  "fax3.tif": "-monochrome -compress fax",
  "fax4.tif": "-monochrome -compress group4",
};

/** Makes every file at a size, and returns their paths. */
export function makeImages(size, pathOf = scratch) {
  const card = scratch("card.ppm");
  ghostscript("examples/sample.ps", { device: "ppmraw", dpi: 200 });
  magick(`ppm:${scratch("ghostscript.out")}`, "-resize", `${size}!`, "-depth", "8", card);
  return Object.entries(RECIPES).map(([name, options]) => {
    magick(card, "-strip", ...options.split(" "), pathOf(name));
    return pathOf(name);
  });
}

/** For each file, the type, size, samples and palette of the JDK's image. */
export function readWithJdk(paths) {
  java("checks/imageio", "Describe", [scratch("described.json"), ...paths]);
  return JSON.parse(readFileSync(scratch("described.json"), "utf8"));
}
