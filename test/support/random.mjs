/** A seeded source of whole numbers below a bound. */
export function randomInts(seed) {
  let state = seed >>> 0;
  return (bound = 2 ** 32) => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % bound;
  };
}
