import { createServer, type Server } from "node:http";
import { type BufferedImage, CupsDecoder, PrintError } from "buffered-image";

/** An HTTP server that takes a raster job as the body of a request, and hands on each page as soon as it has arrived. */
export function createPrintServer(onPage: (image: BufferedImage, number: number) => void): Server {
  async function receive(job: AsyncIterable<Uint8Array>): Promise<[status: number, text: string]> {
    let pages = 0;
    try {
      for await (const page of CupsDecoder.stream(job, { maxPageBytes: 256 * 2 ** 20 }))
        onPage(await page.toBufferedImage(), ++pages);
      return [200, `${pages} pages`];
    } catch (error) {
      return error instanceof PrintError ? [400, error.message] : [500, "The job could not be received"];
    }
  }

  return createServer((request, response) => {
    // Without this option, giving up on a damaged job would close the connection before the answer is sent.
    void receive(request.iterator({ destroyOnReturn: false })).then(([status, text]) => {
      request.resume();
      response.writeHead(status, { "Content-Type": "text/plain" }).end(text);
    });
  });
}
