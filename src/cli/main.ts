#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { messageOf } from "../lang/index.js";
import { convert } from "./convert.js";
import { info } from "./info.js";
import { complain, UsageError } from "./terminal.js";

const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };

const numberIn =
  (min: number, max: number, whole = true) =>
  (text: string): number => {
    const value = Number(text);
    if (text.trim() !== "" && value >= min && value <= max && (!whole || Number.isInteger(value)))
      return value;
    throw new InvalidArgumentError(
      `It must be a ${whole ? "whole " : ""}number from ${min}${max < Infinity ? ` to ${max}` : ""}.`,
    );
  };

const program = new Command("buffered-image")
  .description(
    "Inspect, convert and view print jobs (CUPS, PWG, AirPrint, PCL, AFP) and images (PNG, JPEG, GIF, BMP, TIFF).",
  )
  .version(version)
  .exitOverride();

/** A command that reads a file. */
const reading = (name: string): Command =>
  program
    .command(name)
    .argument("<input>", 'a file of any of the formats, gzipped or not; "-" is standard input')
    .option("--max-page-bytes <bytes>", "the most memory for a page (default: 1 GiB)", numberIn(1, Infinity))
    .option(
      "--max-line-bytes <bytes>",
      "the most memory for a line (default: 16 MiB)",
      numberIn(1, Infinity),
    );

reading("info").description("describe each page").option("--json", "print every field as JSON").action(info);

reading("convert")
  .description("write the pages in another format")
  .argument(
    "<output>",
    'its suffix names the format, and %d in it is the page number; "-" is standard output',
  )
  .option("--page <number>", "only this page, counted from 1", numberIn(1, Infinity))
  .option(
    "--format <name>",
    'png, jpeg, gif, bmp, tiff, pwg, urf, ras or afp (default: by suffix; png for "-")',
  )
  .option("--quality <fraction>", "JPEG quality from 0 to 1 (default: 0.75)", numberIn(0, 1, false))
  .addOption(
    new Option(
      "--upright [back-side]",
      "turn duplex back sides upright, as a PWG header or the printer's convention says",
    ).choices(["normal", "flipped", "rotated", "manual-tumble"]),
  )
  .action(convert);

reading("view")
  .description("show the pages in a browser")
  .option("--port <number>", "the loopback port (default: any free one)", numberIn(0, 65535))
  .option("--no-open", "only print the address")
  .action(async (input: string, options: { port?: number; open: boolean }) =>
    (await import("./view.js")).view(input, options),
  );

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if ((error as NodeJS.ErrnoException).code !== "EPIPE") {
    complain(messageOf(error));
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
});
