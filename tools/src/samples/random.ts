/** Returns a seeded source of whole numbers below a bound. */
export function seededRandom(seed: number): (bound: number) => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

export type Random = ReturnType<typeof seededRandom>;

export function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[random(choices.length)]!;
}
