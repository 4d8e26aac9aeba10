import { replay } from "./replay.mjs";

/** Excuses for our own approximations, each with the share of the comparisons it is offered on that may need it. */
const APPROXIMATIONS = {
  "Edges of slanted and scaled shapes": 0.12,
  "Coarse images can be a step off": 0.05,
  "Blending is in 8 bits": 0.12,
  "A raster may have spare elements": 0.02,
  "A transform's type follows from its matrix": 0.2,
  "Grey is the same in every channel": 0.15,
  "Rare roundings in drawing": 0.005,
  "Rare roundings in AffineTransformOp": 0.005,
};
/** Room for chance in a small run. */
const SLACK = 5;

/** Replays a recording. `problems` has each disagreement, and each approximation that was needed too often. */
export function tally(api, recording) {
  const outcomes = recording
    .split("\n")
    .filter(Boolean)
    .map((line) => replay(api, JSON.parse(line)));
  const count = (list, excuse) =>
    outcomes.reduce((sum, outcome) => sum + outcome[list].filter((other) => other === excuse).length, 0);
  const excuses = [...new Set(outcomes.flatMap((outcome) => outcome.offered))]
    .sort()
    .map((name) => ({ name, offered: count("offered", name), needed: count("excuses", name) }));
  const overused = excuses.filter(
    ({ name, offered, needed }) => needed > (APPROXIMATIONS[name] ?? 1) * offered + SLACK,
  );
  return {
    agreed: outcomes.reduce((sum, outcome) => sum + outcome.agreed, 0),
    excuses,
    problems: [
      ...outcomes.flatMap((outcome) => outcome.failure?.text ?? []),
      ...overused.map(({ name, offered, needed }) => `${name}: ${needed} of ${offered}`),
    ],
  };
}
