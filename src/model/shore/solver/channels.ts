/** What all trains share at a node. */
export const Channel = {
  /** Scales the open sea's waves that are handed over. */
  openGain: 0,
  chopGain: 1,
  /** The height of the highest wave that can be here, over the depth. */
  capRatio: 2,
  /** How far the highest wave is through breaking: see `WaveShape.stage`. */
  stage: 3,
  /** The rise in ln(unbroken height / cap) that makes one stage. */
  stageRate: 4,
  iribarren: 5,
  /** The share of waves that break here, or have just before. */
  breakingShare: 6,
  /** World Y, for the GPU. */
  ground: 7,
  // The rest are lengths, which grow with the waves.
  setUp: 8,
  /** How high a wave of `amplitude` runs up. */
  swash: 9,
  /** The standard deviation of the surf beat. */
  beat: 10,
  /** The root mean square amplitude that the waves would have had they not broken. */
  amplitude: 11,
} as const;
export const CHANNELS = 12;
