import { dataViewOf } from "../../lang/index.js";
import type { Input } from "../Input.js";

// A compressed line is a series of runs. A code of 0 to 127 repeats one value code + 1 times, 129 to 255 copies
// 257 - code values, and 128 leaves the rest of the line blank.

const BLANK_REST = 128;
const LONGEST = 128;
/** Runs are moved eight bytes at a time, so they may touch this many past their end. */
const SLACK = 16;

/** Expands runs into a line. It can stop wherever the input does, and go on later. */
export class RunExpander {
  readonly line: Uint8Array;
  /** How much of the line is done. It is past the end if a run was too long. */
  filled = 0;
  private readonly roomy: Uint8Array;
  private readonly view: DataView;

  constructor(lineSize: number, private readonly valueSize: number, private readonly blank: number) {
    this.roomy = new Uint8Array(lineSize + LONGEST * valueSize + SLACK);
    this.line = this.roomy.subarray(0, lineSize);
    this.view = dataViewOf(this.roomy);
  }

  /** Takes whole runs while there are any, and says whether the line is complete. */
  expand(input: Input, discarding: boolean): boolean {
    const { line, valueSize: size } = this;
    while (this.filled < line.length) {
      if (size <= 4) this.expandByWords(input);
      if (this.filled >= line.length || input.available === 0) break;
      const { bytes, at } = input;
      const code = bytes[at];
      const stored = code === BLANK_REST ? 0 : code < BLANK_REST ? size : (257 - code) * size;
      if (input.available <= stored) break;
      const end = code === BLANK_REST ? line.length : this.filled + (code < BLANK_REST ? (code + 1) * size : stored);
      if (!discarding) this.expandOne(bytes, at + 1, stored, end);
      input.at += 1 + stored;
      this.filled = end;
    }
    return this.filled >= line.length;
  }

  private expandOne(bytes: Uint8Array, from: number, stored: number, end: number): void {
    const { roomy, filled } = this;
    if (stored === 0) roomy.fill(this.blank, filled, end);
    else for (let i = 0; i < stored; i++) roomy[filled + i] = bytes[from + i];
    if (stored > 0) for (let to = filled + stored; to < end; to++) roomy[to] = roomy[to - stored];
  }

  /** The bulk of the work. It stops before a blank rest, and where the longest run might not be in the input. */
  private expandByWords(input: Input): void {
    const { view, valueSize: size } = this;
    const source = input.view;
    const safeEnd = input.bytes.length - LONGEST * size - SLACK;
    const lineEnd = this.line.length;
    // A word holds whole values, or for three bytes one value and the start of the next.
    const mask = size === 4 ? -1 : (1 << (size * 8)) - 1;
    const spread = size === 1 ? 0x01010101 : size === 2 ? 0x00010001 : 1;
    const step = size === 3 ? 3 : 4;
    let from = input.at;
    let to = this.filled;
    while (to < lineEnd && from < safeEnd) {
      const code = source.getUint8(from);
      if (code < BLANK_REST) {
        const word = Math.imul(source.getInt32(from + 1, true) & mask, spread);
        const end = to + (code + 1) * size;
        do {
          view.setInt32(to, word, true);
          view.setInt32(to + step, word, true);
          to += step * 2;
        } while (to < end);
        to = end;
        from += 1 + size;
      } else if (code > BLANK_REST) {
        const length = (257 - code) * size;
        for (let i = 0; i < length; i += 8) {
          view.setInt32(to + i, source.getInt32(from + 1 + i, true), true);
          view.setInt32(to + i + 4, source.getInt32(from + 5 + i, true), true);
        }
        to += length;
        from += 1 + length;
      } else break;
    }
    input.at = from;
    this.filled = to;
  }
}

/** A line as runs, after one byte that is left for its repeat count. */
export function compressLine(line: Uint8Array, size: number): Uint8Array {
  const out = new Uint8Array(1 + line.length + line.length / size);
  const repeats = (at: number): boolean => {
    for (let i = at; i < at + size; i++) if (i + size >= line.length || line[i] !== line[i + size]) return false;
    return true;
  };
  let to = 1;
  for (let from = 0; from < line.length;) {
    const repeating = repeats(from);
    let count = 1;
    if (repeating) while (count < LONGEST && repeats(from + (count - 1) * size)) count++;
    else while (count < LONGEST && from + count * size < line.length && !repeats(from + count * size)) count++;
    out[to++] = repeating || count === 1 ? count - 1 : 257 - count;
    for (let i = 0; i < (repeating ? size : count * size); i++) out[to++] = line[from + i];
    from += count * size;
  }
  return out.slice(0, to);
}
