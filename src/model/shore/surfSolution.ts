import { clamp, TWO_PI, wrapAngle } from "../math.js";
import type { Weather } from "../surface/weather.js";
import type { Bed } from "./bed/bed.js";
import { MAX_CARRIERS, planHandover, type Carrier } from "./carriers.js";
import { Channel, CHANNELS } from "./solver/channels.js";
import type { JobTrain, SurfFields, SurfJob } from "./solver/job.js";

/** A mixture of weathers keeps this many of their carriers. */
export const MAX_MIXED_CARRIERS = MAX_CARRIERS + 1;
const MAX_INCIDENCE = 1.48;

export interface SolvedTrain {
  carrier: Carrier;
  field: Float32Array;
  /** The share of the mixture that has this carrier. */
  weight: number;
}

/** One coast's surf in one weather, or in a fixed mixture of them. It never changes. */
export interface SurfSolution {
  shared: Float32Array;
  /** Strongest first. None in a flat calm. */
  trains: readonly SolvedTrain[];
  chopCascades: readonly number[];
  variance: number;
  /** No swash gets higher than this over the level. */
  reach: number;
}

function jobTrain({ wave, isRegular, spread, variance }: Carrier, bed: Bed): JobTrain {
  let incidence = wrapAngle(wave.direction - bed.direction);
  let onshoreShare = 1;
  if (bed.isBeach) {
    // Part of a spread sea runs ashore even when its mean direction does not.
    const width = clamp(spread, 0.01, 0.8);
    const steepest = Math.min(Math.PI / 2 - width, MAX_INCIDENCE);
    onshoreShare = 1 / (1 + Math.exp((1.7 * (Math.abs(incidence) - Math.PI / 2)) / width));
    incidence = clamp(incidence, -steepest, steepest);
  }
  const originTurns = wave.cyclesX * bed.originX + wave.cyclesZ * bed.originZ;
  const originPhase = originTurns - Math.floor(originTurns);
  const amplitude = Math.sqrt(2 * variance);
  return {
    omega: wave.omega,
    alongShare: Math.sin(incidence),
    acrossShare: Math.cos(incidence),
    originPhase,
    amplitude,
    isRegular,
    onshoreShare,
  };
}

/** The job for a coast in a weather, and how to make a solution of its result. */
export function planSolution(bed: Bed, weather: Weather): { job: SurfJob; finish(fields: SurfFields): SurfSolution } {
  const { carriers, chopCascades, chopVariance } = planHandover(weather);
  const level = weather.options.level ?? 0;
  const job: SurfJob = {
    us: bed.along.positions,
    vs: bed.across.positions,
    openUs: bed.openShares(bed.along),
    openVs: bed.openShares(bed.across),
    elevations: bed.nodeElevations,
    isBeach: bed.isBeach,
    endsAtOpenDepth: bed.endsAtOpenDepth,
    level,
    openDepth: weather.medium.depth,
    chopVariance,
    trains: carriers.map((carrier) => jobTrain(carrier, bed)),
  };
  const variance = carriers.reduce((sum, carrier) => sum + carrier.variance, 0);
  const finish = ({ shared, trains }: SurfFields): SurfSolution => {
    let reach = 0;
    for (let at = 0; at < shared.length; at += CHANNELS) {
      const height = shared[at + Channel.setUp] + 3 * shared[at + Channel.beat] + 2.6 * shared[at + Channel.swash];
      if (height > reach && Math.abs(shared[at + Channel.ground] - level) < 2 * height) reach = height;
    }
    return {
      shared,
      trains: carriers.map((carrier, index) => ({ carrier, field: trains[index], weight: 1 })),
      chopCascades,
      variance,
      reach,
    };
  };
  return { job, finish };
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
    alike.reduce((sum, { carrier, weight }) => sum + (weight * carrier.variance * TWO_PI) / carrier.wave.omega, 0);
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
  return { shared, trains, chopCascades, variance, reach: mean((solution) => solution.reach) };
}
