import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import * as api from "buffered-image";
import { java, scratch } from "../checks/tools.mjs";
import { randomInts } from "../test/support/random.mjs";
import { ifInstalled, printedMedian, report, RUNS, time, WARM_UP } from "./measure.mjs";

const [W, H] = [2550, 3300];
const next = randomInts(1);
const noise = new Uint8Array(new Int32Array(W * H).map(() => next()).buffer);
const WEIGHTS = [0.05, 0.1, 0.05, 0.15, 0.3, 0.1, 0.05, 0.15, 0.05];

const dataOf = (image) => image.getRaster().getDataBuffer().getData();
const bytesOf = (image) => new Uint8Array(dataOf(image).buffer);

function noisy(type) {
  const image = new api.BufferedImage(W, H, api[`TYPE_${type}`]);
  bytesOf(image).set(noise.subarray(0, bytesOf(image).length));
  return image;
}

/** The same as in java/Peer.java. */
const WORK = {
  lookup: (src, dst) => new api.LookupOp(new api.ByteLookupTable(0, noise.subarray(0, 256))).filter(src, dst),
  rescale: (src, dst) => new api.RescaleOp(1.2, 15).filter(src, dst),
  convolve: (src, dst) => new api.ConvolveOp(new api.Kernel(3, 3, WEIGHTS)).filter(src, dst),
  halve: (src, dst) =>
    new api.AffineTransformOp(
      api.AffineTransform.getScaleInstance(0.5, 0.5),
      api.AffineTransformOp.TYPE_BILINEAR,
    ).filter(src, dst),
  halveBicubic: (src, dst) =>
    new api.AffineTransformOp(
      api.AffineTransform.getScaleInstance(0.5, 0.5),
      api.AffineTransformOp.TYPE_BICUBIC,
    ).filter(src, dst),
  draw: (src, dst) => dst.createGraphics().drawImage(src, 0, 0, null),
  getRGB: (src, dst) => src.getRGB(0, 0, W, H, dataOf(dst), 0, W),
  invert(src, dst, width = W, height = H) {
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) dst.setRGB(x, y, src.getRGB(x, y) ^ 0xffffff);
  },
};

/** As a real program would have: the loop's call sites and the library's have seen every type. */
function useEveryType() {
  for (let type = 1; type <= 13; type++)
    WORK.invert(new api.BufferedImage(300, 300, type), new api.BufferedImage(300, 300, type), 300, 300);
}

const ROWS = [
  { title: "per-pixel `getRGB` and `setRGB`", work: "invert", from: "INT_ARGB", goal: 0.75 },
  ...["BYTE_GRAY", "3BYTE_BGR", "INT_ARGB"].map((from) => ({
    title: "`LookupOp`",
    work: "lookup",
    from,
    goal: 1.5,
  })),
  ...["BYTE_GRAY", "3BYTE_BGR", "BYTE_BINARY"].map((from) => ({
    title: "bulk `getRGB`",
    work: "getRGB",
    from,
    to: "INT_ARGB",
    goal: 0.25,
  })),
  { title: "`RescaleOp`", work: "rescale", from: "INT_RGB", goal: 0.2, within: 1 },
  { title: "`ConvolveOp` 3 x 3", work: "convolve", from: "BYTE_GRAY", goal: 1, within: 1 },
  { title: "`AffineTransformOp` bilinear to half", work: "halve", from: "INT_ARGB", goal: 1.25, within: 1 },
  { title: "`drawImage` onto INT_RGB", work: "draw", from: "3BYTE_BGR", to: "INT_RGB", goal: 1.5 },
  { title: "`drawImage` onto INT_RGB", work: "draw", from: "INT_ARGB", to: "INT_RGB", goal: 1 },
  {
    title: "per-pixel, after all 13 types",
    work: "invert",
    from: "INT_ARGB",
    goal: 0.75,
    before: useEveryType,
  },
  { title: "per-pixel, after all 13 types", work: "invert", from: "3BYTE_BGR" },
  { title: "`AffineTransformOp` bicubic to half", work: "halveBicubic", from: "INT_ARGB", within: 1 },
  { title: "`drawImage` onto BYTE_GRAY", work: "draw", from: "3BYTE_BGR", to: "BYTE_GRAY" },
];

export async function againstJdk(only) {
  writeFileSync(scratch("noise"), noise);
  for (const { title, work, from, to = from, goal, within = 0, before } of ROWS.filter((row) =>
    only.test(row.title),
  )) {
    const args = [
      work,
      api[`TYPE_${from}`],
      api[`TYPE_${to}`],
      scratch("noise"),
      scratch("result"),
      WARM_UP + RUNS,
    ];
    const printed = await ifInstalled("the JDK", () => java("bench/java", "Peer", args.map(String)));
    if (!printed) return;
    const [src, dst] = [
      noisy(from),
      new api.BufferedImage(...(work.startsWith("halve") ? [W / 2, H / 2] : [W, H]), api[`TYPE_${to}`]),
    ];
    before?.();
    WORK[work](src, dst);
    const [ours, theirs] = [bytesOf(dst), readFileSync(scratch("result"))];
    const isSpare = (i) => to === "INT_RGB" && i % 4 === 3;
    assert.equal(
      theirs.findIndex((byte, i) => !(Math.abs(byte - ours[i]) <= within) && !isSpare(i)),
      -1,
      `${title}, ${from}: another result than the JDK's`,
    );
    report(`${title}, ${from}`, "JDK", await time(() => WORK[work](src, dst)), printedMedian(printed), goal);
  }
}

/** For context. These libraries allocate their results, so here we do too; all must give the same bytes. */
export async function againstLibraries() {
  const image = noisy("4BYTE_ABGR");
  const op = new api.LookupOp(
    new api.ByteLookupTable(
      0,
      new Uint8Array(256).map((_, value) => 255 - value),
    ),
  );
  const rgba = Buffer.from(api.toImageData(image).data.buffer);
  const expected = Buffer.from(api.toImageData(op.filter(image)).data.buffer);
  const peers = {
    sharp: ({ default: sharp }) =>
      sharp(rgba, { raw: { width: W, height: H, channels: 4 } })
        .negate({ alpha: false })
        .raw()
        .toBuffer(),
    "image-js": ({ Image }) =>
      new Image(W, H, { data: rgba, colorModel: "RGBA" }).invert().getRawImage().data,
    jimp: ({ Jimp }) =>
      Jimp.fromBitmap({ width: W, height: H, data: Buffer.from(rgba) }).invert().bitmap.data,
  };
  for (const [name, invert] of Object.entries(peers)) {
    const library = await ifInstalled(name, () => import(name));
    if (!library) continue;
    assert.ok(expected.equals(await invert(library)), `${name} inverts otherwise`);
    report(
      "invert RGBA into a new image",
      name,
      await time(() => op.filter(image), 5, 2),
      await time(() => invert(library), 5, 2),
    );
  }
}
