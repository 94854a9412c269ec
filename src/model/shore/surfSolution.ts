import { MAX_CARRIERS, type Carrier } from "./carriers.js";
import { Channel, CHANNELS } from "./solver/channels.js";

/** A mixture of weathers keeps this many of their carriers. */
export const MAX_MIXED_CARRIERS = 2 * MAX_CARRIERS;

export interface SolvedTrain {
  carrier: Carrier;
  field: Float32Array;
  /** The share of the mixture that has this carrier. */
  weight: number;
}

/** One coast's surf in one weather, or in a fixed mixture of them. It never changes. */
export interface SurfSolution {
  shared: Float32Array;
  /** Strongest first, and then their reflections. None in a flat calm. */
  trains: readonly SolvedTrain[];
  chopCascades: readonly number[];
  /** As in `SurfFields`. A mixture has no fluxes. */
  fluxes: readonly Float32Array[];
  flow: Float32Array | null;
  /** Of the carriers, and of the whole weather. */
  variance: number;
  seaVariance: number;
  level: number;
  /** Equal for solutions of the same beds, joined in the same way. */
  layout: number;
  /** No swash gets higher than this over the level. */
  reach: number;
}

function addScaled(sum: Float32Array, values: Float32Array, scale: number): void {
  for (let i = 0; i < sum.length; i++) sum[i] += scale * values[i];
}

/** Lengths mix by weight. Ratios mix by energy, so that a calm has no say in them. */
export function mixSolutions(parts: readonly { solution: SurfSolution; weight: number }[]): SurfSolution {
  if (parts.length === 1) return parts[0].solution;
  const mean = (of: (solution: SurfSolution) => number): number =>
    parts.reduce((sum, { solution, weight }) => sum + weight * of(solution), 0);
  const variance = mean((solution) => solution.variance);
  const energyOf = (solution: SurfSolution): number => (variance > 0 ? solution.variance / variance : 1);
  const shared = new Float32Array(parts[0].solution.shared.length);
  const byKey = new Map<string, SolvedTrain[]>();
  for (const { solution, weight } of parts) {
    const energy = weight * energyOf(solution);
    for (let i = 0; i < shared.length; i++) shared[i] += (i % CHANNELS < Channel.setUp ? energy : weight) * solution.shared[i];
    for (const train of solution.trains) byKey.set(train.carrier.key, [...(byKey.get(train.carrier.key) ?? []), { ...train, weight }]);
  }
  const powerOf = (alike: SolvedTrain[]): number =>
    alike.reduce((sum, { carrier, weight }) => sum + (weight * carrier.variance) / carrier.wave.omega, 0);
  const strongest = [...byKey.values()].sort((a, b) => powerOf(b) - powerOf(a)).slice(0, MAX_MIXED_CARRIERS);
  const trains = strongest.map((alike): SolvedTrain => {
    const weight = alike.reduce((sum, train) => sum + train.weight, 0);
    const field = new Float32Array(alike[0].field.length);
    for (const train of alike) addScaled(field, train.field, train.weight / weight);
    const meanVariance = alike.reduce((sum, train) => sum + (train.weight / weight) * train.carrier.variance, 0);
    return { carrier: { ...alike[0].carrier, variance: meanVariance }, field, weight };
  });
  const chopCascades = parts[0].solution.chopCascades.map((_, cascade) =>
    mean((solution) => energyOf(solution) * solution.chopCascades[cascade]),
  );
  const flow = parts.some(({ solution }) => solution.flow) ? new Float32Array((2 * shared.length) / CHANNELS) : null;
  for (const { solution, weight } of parts) if (flow && solution.flow) addScaled(flow, solution.flow, weight);
  const [seaVariance, level, reach] = (["seaVariance", "level", "reach"] as const).map((name) => mean((solution) => solution[name]));
  return { shared, trains, fluxes: [], flow, chopCascades, variance, seaVariance, level, layout: parts[0].solution.layout, reach };
}

/** Until a coast's first solve is in, the open sea dies away over the last so many metres of depth. */
export const UNSOLVED_DEPTH = 10;

/** What that looks like, as a solution for the first one to fade in from. */
export function beforeSolving(first: SurfSolution): SurfSolution {
  const shared = first.shared.slice();
  for (let at = 0; at < shared.length; at += CHANNELS) {
    const gain = Math.min(Math.max(first.level - shared[at + Channel.ground], 0) / UNSOLVED_DEPTH, 1);
    shared[at + Channel.openGain] = shared[at + Channel.chopGain] = gain;
    shared[at + Channel.breakingShare] = shared[at + Channel.setUp] = shared[at + Channel.swash] = shared[at + Channel.beat] = 0;
  }
  return { ...first, shared, trains: [], fluxes: [], flow: null };
}
