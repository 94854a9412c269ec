// The energy that a random sea loses by breaking, by Battjes and Janssen (1978).

/** The highest wave that a depth can hold, with the index of Battjes and Stive (1985) for a deep-water rms steepness. */
export function highestRandomWave(wavenumber: number, depth: number, steepness: number): number {
  const index = 0.5 + 0.4 * Math.tanh(33 * steepness);
  return (0.88 / wavenumber) * Math.tanh((index * wavenumber * depth) / 0.88);
}

/** Solves (1 - Q) / ln Q = -ratio² for the share Q of waves that break, where `ratio` is the rms height over the highest. */
export function breakingFraction(ratio: number): number {
  if (ratio < 0.2) return 0;
  if (ratio >= 1) return 1;
  // One Newton step from the first guess that SWAN uses.
  const guess = ratio < 0.5 ? 0 : (2 * ratio - 1) ** 2;
  const square = ratio * ratio;
  const power = Math.exp((guess - 1) / square);
  return guess - (square * (guess - power)) / (square - power);
}
