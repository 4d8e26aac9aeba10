import { readSync, writeSync } from "node:fs";

// Blocking reads and writes keep memory flat however slow the other end is. A pipe may not block, so they wait for it.

function patiently(attempt: () => number): number {
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function readSome(descriptor: number, into: Uint8Array): number {
  return patiently(() => readSync(descriptor, into));
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += patiently(() => writeSync(descriptor, bytes, done));
}
