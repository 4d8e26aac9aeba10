// Real print files with known answers, read in place. CORPUS says where they are.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import * as api from "buffered-image";

const { CORPUS = "../shared/corpus" } = process.env;
const read = (name) => readFileSync(`${CORPUS}/${name}`);
const eachPage = (name, action) => Array.from(new api.CupsDecoder(read(name)), action);

/** The mean RGB of the card's eight patches. */
function patchesOf({ width, height, data }) {
  return Array.from({ length: 8 }, (_, patch) => {
    const pixels = [];
    for (let y = Math.floor(height * 0.05); y < height * 0.25; y++) {
      for (let x = Math.round(((patch + 0.2) * width) / 8); x < Math.round(((patch + 0.8) * width) / 8); x++)
        pixels.push((y * width + x) * 4);
    }
    return [0, 1, 2].map(
      (channel) => pixels.reduce((sum, at) => sum + data[at + channel], 0) / pixels.length,
    );
  });
}

function checkRaster(name, { pages, malformed }) {
  if (malformed) {
    assert.throws(() => eachPage(name, (page) => page.toBufferedImage()), /numColors/);
    return;
  }
  const found = eachPage(name, (page) => ({
    ...page.header.cups,
    lines: page.unreadLines(),
    sha256: createHash("sha256").update(page.readAll()).digest("hex"),
  }));
  assert.equal(found.length, pages.length);
  eachPage(name, (page, i) => {
    for (const field of Object.keys(pages[i]).filter((key) => key !== "dpi" && key !== "patches"))
      assert.equal(found[i][field], pages[i][field], field);
    const ours = patchesOf(api.toImageData(page.toBufferedImage())).flat();
    pages[i].patches
      ?.flat()
      .forEach((expected, k) =>
        assert.ok(Math.abs(expected - ours[k]) <= 1, `patch value ${k} is ${ours[k]}, not ${expected}`),
      );
  });
}

/** Where the black pixels are, counted from the first of them. */
function blackPixels(isBlack, width, height) {
  const points = [];
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) if (isBlack(x, y)) points.push([x, y]);
  return points.map(([x, y]) => `${x - points[0][0]},${y - points[0][1]}`).join(" ");
}

export default function (check) {
  for (const [name, entry] of Object.entries(JSON.parse(read("manifest.json"))))
    check(name, () => checkRaster(name, entry));

  const inPublic = (part) =>
    `public/${readdirSync(`${CORPUS}/public`).find((name) => name.replace(/\.gz$/, "").endsWith(part))}`;
  const first = (part) => new api.CupsDecoder(read(inPublic(part))).nextPage();
  for (const part of ["k_1_1", "k_8_8", "cmyk_8_32", "cmyk_1_4"])
    check(part, () => assert.equal(first(part).readAllColors().length, 633 * 633));
  check("padding", () =>
    assert.equal(first("k_1_1").parseColors(first("k_1_1").readAll()).length, 640 * 633),
  );
  check("two pages", () => assert.equal(eachPage(inPublic("two_pages"), (page) => page.readAll()).length, 2));
  check("cut line", () =>
    assert.throws(() => first("raster_truncated").readAll(), {
      name: "UnexpectedEndError",
      message: /line 236 /,
    }),
  );
  check("cut header", () => assert.throws(() => first("truncated_header"), api.UnexpectedEndError));
  check("garbage", () => assert.throws(() => first("garbage"), api.UnknownVersionError));
  check("the CUPS example", () =>
    assert.deepEqual(
      eachPage(inPublic(".pwg"), (page) => page.toBufferedImage()).map((image) => [
        image.getWidth(),
        image.getHeight(),
        image.getType(),
      ]),
      [[2550, 3300, api.TYPE_BYTE_BINARY]],
    ),
  );

  const card = read("pcl/card.pbm");
  const [head, width, height] = /^P4\s+(?:#.*\s+)*(\d+)\s+(\d+)\s/.exec(card.toString("latin1"));
  const expected = blackPixels(
    (x, y) => (card[head.length + y * Math.ceil(width / 8) + (x >> 3)] << (x & 7)) & 0x80,
    width,
    height,
  );
  for (const name of readdirSync(`${CORPUS}/pcl`).filter((file) => file.endsWith(".pcl"))) {
    check(name, () => {
      const pages = [...new api.PclDecoder(read(`pcl/${name}`))];
      assert.deepEqual(
        pages.map((page) => page.warnings),
        [[]],
      );
      const image = pages[0].toBufferedImage();
      assert.ok(
        blackPixels((x, y) => image.getRGB(x, y) !== -1, image.getWidth(), image.getHeight()) === expected,
        "not the card",
      );
    });
  }

  const data = Uint8Array.of(0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0xff);
  const written = (object, parts = []) => (
    object.writeToStream({ write: (part) => parts.push(part) }),
    Buffer.concat(parts)
  );
  check("FOP's field", () =>
    assert.deepEqual(written(new api.ImageRasterData(data)), read("afp/fop-image-raster-data.afp")),
  );
  check("FOP's image", () => {
    const file = read("afp/fop-im-image.afp");
    assert.deepEqual(
      written(
        new api.IMImage({
          width: 1,
          height: 1,
          content: [{ x: 16, y: 24, width: 8, height: 8, fillWidth: 32, fillHeight: 16, data }],
        }),
      ),
      file,
    );
    const samples = api.ImageIO.read(file).getRaster().getPixels(0, 0, 48, 40);
    assert.deepEqual(
      samples,
      samples.map((_, i) =>
        i % 48 >= 16 && i >= 24 * 48 && (data[Math.floor(i / 48) % 8] << (i % 8)) & 0x80 ? 0 : 1,
      ),
    );
  });
}
