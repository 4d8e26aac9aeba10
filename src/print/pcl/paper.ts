/** A size of paper, in dots of 1/300 inch. */
export interface Paper {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** How far in the logical page starts, in portrait and in landscape. */
  readonly insets: readonly [portrait: number, landscape: number];
}

const inch = (name: string, width: number, height: number): Paper => ({
  name,
  width,
  height,
  insets: [75, 60],
});
const metric = (name: string, width: number, height: number): Paper => ({
  name,
  width,
  height,
  insets: [71, 59],
});

export const LETTER = inch("Letter", 2550, 3300);

/** By the value of `ESC&l#A`. */
export const PAPERS = new Map([
  [1, inch("Executive", 2175, 3150)],
  [2, LETTER],
  [3, inch("Legal", 2550, 4200)],
  [6, inch("Ledger", 3300, 5100)],
  [24, metric("A6", 1240, 1748)],
  [25, metric("A5", 1748, 2480)],
  [26, metric("A4", 2480, 3507)],
  [27, metric("A3", 3507, 4960)],
  [45, metric("JIS B5", 2149, 3035)],
  [46, metric("JIS B4", 3035, 4299)],
  [80, inch("Monarch", 1162, 2250)],
  [81, inch("Com-10", 1237, 2850)],
  [90, metric("DL", 1299, 2598)],
  [91, metric("C5", 1913, 2704)],
  [100, metric("B5", 2078, 2952)],
]);
