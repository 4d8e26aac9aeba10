import { readFileSync } from "node:fs";
import { brotliDecompressSync } from "node:zlib";
import * as api from "buffered-image";
import { fixture } from "../support/images.js";
import { tally } from "./tally.mjs";

const recording = brotliDecompressSync(fixture("jdk-recording.jsonl.br")).toString();
const { agreed, problems, excuses } = tally(api, recording);

test("every recorded call gives the JDK's result or exception", () => {
  expect(problems).toEqual([]);
  expect(agreed).toBeGreaterThan(30_000);
});

test("every excuse is explained to users", () => {
  const page = readFileSync("docs/differences-from-java.md", "utf8");
  expect(excuses.map(({ name }) => name).filter((name) => !page.includes(name))).toEqual([]);
});

test.each([
  ["a result", '"call":"getRed","args":[],"gives":', "$&1"],
  ["an exception", '"throws":"IllegalArgument', '"throws":"NullPointer'],
])("the replay notices %s that differs", (_, original, changed) => {
  const scenario = recording.split("\n").find((line) => line.includes(original) && !line.includes("excuse"));
  expect(tally(api, scenario.replace(original, changed)).problems).toHaveLength(1);
});
