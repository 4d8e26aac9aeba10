import { type Page, type ReadOptions, summarize } from "../imageio/index.js";
import { messageOf } from "../lang/index.js";
import { InputFile } from "./InputFile.js";
import { say } from "./terminal.js";

export async function info(path: string, options: ReadOptions & { json?: boolean }): Promise<void> {
  const input = new InputFile(path);
  const document = await input.open(options);
  const [format] = document.format.names;
  const report: { format: string; pages: object[]; error?: string } = { format, pages: [] };
  if (!options.json) say(`Format: ${format.toUpperCase()} (${document.format.mimeType})`);
  try {
    for await (const [number, page] of input.numbered(document)) {
      const { text, ...facts } = summarize(page.header ?? page.toBufferedImage());
      if (options.json)
        report.pages.push({ number, ...facts, warnings: page.warnings ?? [], header: page.header });
      else
        say(
          `Page ${number}: ${[text, ...settingsOf(page)].join(", ")}`,
          ...(page.warnings ?? []).map((warning) => `  ${warning}`),
        );
    }
  } catch (error) {
    report.error = messageOf(error);
    throw error;
  } finally {
    if (options.json)
      say(
        ...JSON.stringify(
          report,
          (_, value: unknown) => (value instanceof Uint8Array ? [...value] : value),
          2,
        ).split("\n"),
      );
  }
}

function settingsOf({ header }: Page): string[] {
  if (!header) return [];
  const sides = header.duplex ? `duplex on the ${header.tumble ? "short" : "long"} edge` : "";
  return [
    header.cups.pageSizeName,
    header.mediaType,
    header.mediaColor,
    sides,
    header.numCopies > 1 ? `${header.numCopies} copies` : "",
  ].filter(Boolean);
}
