/** The first runs only warm up the compilers. */
export const [WARM_UP, RUNS] = [6, 15];

export const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** The median of what a peer printed, a time to a line, less its warm-up. */
export const printedMedian = (text) => median(text.toString().trim().split("\n").slice(WARM_UP).map(Number));

export async function time(work, runs = RUNS, warmUp = WARM_UP) {
  const times = [];
  globalThis.gc?.();
  // Six runs of a few milliseconds are over before V8 has optimised anything.
  for (const start = performance.now(); performance.now() - start < 500;) await work();
  for (let run = 0; run < warmUp + runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times.slice(warmUp));
}

/** Two medians from runs that take turns after a collection each, so that both meet the same state of the allocator. */
export function timeInTurns(...works) {
  const runs = Array.from({ length: WARM_UP + RUNS }, () =>
    works.map((work) => {
      globalThis.gc?.();
      const start = performance.now();
      work();
      return performance.now() - start;
    }),
  );
  return works.map((_, i) => median(runs.slice(WARM_UP).map((times) => times[i])));
}

/** Prints a row of the table. */
export function report(work, peer, ours, theirs, goal, unit = "ms") {
  const figure = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  const ratio = ours / theirs;
  console.log(
    `| ${work} | ${peer} | ${figure(ours)} | ${figure(theirs)} | ${ratio.toFixed(2)} | ${goal ?? ""}${ratio > goal ? " (short)" : ""} |`,
  );
}

/** What `start` gives, or `undefined` after a row that says the peer is not installed. */
export async function ifInstalled(peer, start) {
  try {
    return await start();
  } catch (error) {
    const missing =
      ["ENOENT", "ERR_MODULE_NOT_FOUND"].includes(error.code) || /raster\.h/.test(error.message);
    if (!missing) throw error;
    console.log(`| skipped | ${peer} is not installed | | | | |`);
    return undefined;
  }
}
