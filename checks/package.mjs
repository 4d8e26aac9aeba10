// The package as users get it: packed, from git, and in a bundle.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { run, scratch } from "./tools.mjs";

const USE = "console.log(new api.BufferedImage(1, 1, api.TYPE_BYTE_GRAY).getRGB(0, 0)); api.loadIccEngine()";

function installAndUse(name, source) {
  const cwd = scratch(name);
  mkdirSync(cwd);
  writeFileSync(`${cwd}/package.json`, "{}");
  run("npm", ["install", "--no-audit", source], { cwd, stdio: "pipe" });
  const node = (...args) => run(process.execPath, args, { cwd }).toString();
  assert.equal(node("-e", `const api = require("buffered-image"); ${USE}`), "-16777216\n");
  assert.equal(
    node("--input-type=module", "-e", `import * as api from "buffered-image"; ${USE}`),
    "-16777216\n",
  );
  assert.match(
    run("node_modules/.bin/buffered-image", ["info", resolve("examples/sample.pwg.gz")], { cwd }).toString(),
    /Page 3/,
  );
}

export default function (check) {
  const tarball = scratch(
    run("npm", ["pack", "--silent", "--pack-destination", scratch("")])
      .toString()
      .trim()
      .split("\n")
      .at(-1),
  );
  check("installs from a tarball", () => installAndUse("packed", tarball));
  check("installs from git", () =>
    installAndUse("cloned", `git+${pathToFileURL(".").href.replace(/\/$/, "")}`),
  );
  check("publint", () => void run("npx", ["publint", "--strict", tarball]));
  // require() of an ES module works in every Node that the package supports, which attw cannot know.
  check("are the types wrong", () => void run("npx", ["attw", tarball, "--profile", "esm-only"]));

  check("BufferedImage and LookupOp bundle alone", () => {
    const contents = `import { BufferedImage, ByteLookupTable, LookupOp } from "buffered-image";
      const image = new LookupOp(new ByteLookupTable(0, new Uint8Array(256).fill(128))).filter(new BufferedImage(1, 1, 10));
      console.log(image.getRGB(0, 0), image.createGraphics().getDeviceConfiguration().createCompatibleImage(1, 1).getType())`;
    const {
      outputFiles: [{ text }],
      metafile,
    } = buildSync({
      stdin: { contents, resolveDir: scratch("packed") },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      metafile: true,
    });
    const used = Object.entries(Object.values(metafile.outputs)[0].inputs)
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([path]) => path);
    assert.deepEqual(
      used.filter((path) => /imageio|icc|lcms|fflate|omggif|print/.test(path.replace(/.*node_modules/, ""))),
      [],
    );
    assert.equal(
      run(process.execPath, ["--input-type=module"], { input: text }).toString(),
      `${0xffbcbcbc | 0} 10\n`,
    );
    return `${(text.length / 1000).toFixed(0)} kB, ${(gzipSync(text).length / 1000).toFixed(0)} kB gzipped`;
  });
}
