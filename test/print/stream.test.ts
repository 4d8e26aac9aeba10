import { once } from "node:events";
import { Readable } from "node:stream";
import { gunzipSync } from "node:zlib";
import { CupsDecoder, UnexpectedEndError } from "buffered-image";
import { createPrintServer } from "../../examples/print-server.js";
import { fixture, sampleJob } from "../support/images.js";
import { inChunks, plainJob } from "../support/jobs.js";

async function linesOf(pages) {
  const all = [];
  for await (const page of pages) all.push(Buffer.from(await page.readAll()).toString("hex"));
  return all;
}

test.each(["srgb16.pwg.gz", "srgb8.urf.gz", "ymck2-banded.ras.gz"])(
  "%s can be cut at any byte, gzipped or not",
  async (name) => {
    const job = fixture(`rasters/${name}`);
    const expected = await linesOf(new CupsDecoder(job));
    for (const data of [job, gunzipSync(job)]) {
      for (const size of [1, 7, 1000])
        expect(await linesOf(CupsDecoder.stream(inChunks(data, size)))).toEqual(expected);
    }
  },
);

test("Node streams and web streams are read, also without async iteration", async () => {
  const [job, web] = [sampleJob(), () => new Blob([sampleJob()]).stream()];
  for (const stream of [Readable.from([job]), web(), { getReader: () => web().getReader() }]) {
    expect(await linesOf(CupsDecoder.stream(stream))).toEqual(await linesOf(new CupsDecoder(job)));
  }
});

test("a page is delivered without waiting for more, and leaving cancels the stream", async () => {
  const log = [];
  async function* job() {
    try {
      yield plainJob({}, [7]);
      log.push("asked for more");
    } finally {
      log.push("closed");
    }
  }
  for await (const page of CupsDecoder.stream(job())) {
    log.push((await page.toRaster()).getSample(0, 0, 0));
    break;
  }
  expect(log).toEqual([7, "closed"]);
});

test("a stream given to the synchronous decoder is pointed to the other", () => {
  expect(() => new CupsDecoder(Readable.from([]))).toThrow("CupsDecoder.stream");
});

test("a stream that ends early is an error", async () => {
  await expect(linesOf(CupsDecoder.stream(inChunks(plainJob({ width: 2 }, [1]), 99)))).rejects.toThrow(
    UnexpectedEndError,
  );
});

test("the example server receives a job, and explains a bad one", async () => {
  const widths = [];
  const server = createPrintServer((image) => widths.push(image.getWidth()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const post = async (body) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}`, { method: "POST", body });
    return [response.status, await response.text()];
  };
  try {
    expect([await post(sampleJob()), widths]).toEqual([
      [200, "3 pages"],
      [600, 600, 600],
    ]);
    expect(await post("hello")).toEqual([400, expect.stringContaining("Not a CUPS")]);
  } finally {
    server.close().closeAllConnections();
  }
});
