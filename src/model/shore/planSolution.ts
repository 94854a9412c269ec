import { clamp, fraction, TWO_PI, wrapAngle } from "../math.js";
import { groupRatio } from "../spectrum/dispersion.js";
import type { Weather } from "../surface/weather.js";
import type { Bed } from "./bed/bed.js";
import type { Site } from "./bed/site.js";
import { planHandover, type Carrier } from "./carriers.js";
import { Channel, CHANNELS } from "./solver/channels.js";
import { type Inflow, type JobTrain, type SurfFields, type SurfJob } from "./solver/job.js";
import { bilinear } from "./solver/nodes.js";
import type { SolvedTrain, SurfSolution } from "./surfSolution.js";

const MAX_INCIDENCE = 1.48;

/** A zone that has been solved for the same weather, and whose waves may run on into another. */
export interface Upwave {
  bed: Bed;
  solution: SurfSolution;
}

/** An open-sea plane wave's phase in turns, group delay and ray label at a bed's origin. A field counts from there. */
function offsetsOf({ wave }: Carrier, { originX, originZ }: Bed, depth: number): [number, number, number] {
  const groupSpeed = (wave.omega / wave.wavenumber) * groupRatio(wave.wavenumber, depth);
  return [
    wave.cyclesX * originX + wave.cyclesZ * originZ,
    (wave.directionX * originX + wave.directionZ * originZ) / groupSpeed,
    wave.directionZ * originX - wave.directionX * originZ,
  ];
}

function headingOn({ wave, spread }: Carrier, bed: Bed): { incidence: number; onshoreShare: number } {
  const incidence = wrapAngle(wave.direction - bed.direction);
  if (!bed.isBeach) return { incidence, onshoreShare: 1 };
  // Part of a spread sea runs ashore even when its mean direction does not.
  const width = clamp(spread, 0.01, 0.8);
  const steepest = Math.min(Math.PI / 2 - width, MAX_INCIDENCE);
  const onshoreShare = 1 / (1 + Math.exp((1.7 * (Math.abs(incidence) - Math.PI / 2)) / width));
  return { incidence: clamp(incidence, -steepest, steepest), onshoreShare };
}

/** The nodes of a grid's margin that lie in an earlier zone, where its waves run towards the grid or along it. */
function findInflow(bed: Bed, upwave: readonly Upwave[], carrier: Carrier, index: number, depth: number): Inflow {
  const nodes: number[] = [];
  const values: number[] = [];
  const own = offsetsOf(carrier, bed, depth);
  const sources = upwave
    .filter((zone) => headingOn(carrier, zone.bed).onshoreShare > 0.5)
    .map((zone) => ({ ...zone, offsets: offsetsOf(carrier, zone.bed, depth) }))
    .reverse();
  const point = { x: 0.5, z: 0.5 };
  for (let node = 0; sources.length > 0 && node < bed.along.count * bed.across.count; node++) {
    const u = bed.along.positions[node % bed.along.count];
    const v = bed.across.positions[Math.floor(node / bed.along.count)];
    if (bed.outsideAt(u, v) < 1e-6) continue;
    bed.place(u, v, point);
    const source = sources.find((zone) => (zone.bed.measure(point), zone.bed.fall < 1e-6));
    if (!source) continue;
    const { along, across, direction } = source.bed;
    [along.position, across.position] = [source.bed.u, source.bed.v];
    along.locate();
    across.locate();
    const corner = across.node * along.count + along.node;
    const { field } = source.solution.trains[index];
    const read = (channel: number, alongShare = along.share, acrossShare = across.share): number =>
      bilinear(field, 4 * corner + channel, 4, 4 * along.count, alongShare, acrossShare);
    const slopes = [
      (read(0, 1) - read(0, 0)) * along.sharePerMetre,
      (read(0, along.share, 1) - read(0, along.share, 0)) * across.sharePerMetre,
    ];
    const angle = Math.atan2(slopes[0], slopes[1]) + direction - bed.direction;
    const [outU, outV] = [u - clamp(u, -bed.halfLength, bed.halfLength), v - clamp(v, -bed.halfWidth, bed.halfWidth)];
    // A beach's nodes end where the open sea has taken over.
    if (outU * Math.sin(angle) + outV * Math.cos(angle) > 0.1 * Math.hypot(outU, outV) || source.bed.v < across.positions[0]) continue;
    const [phase, delay, label] = source.offsets.map((offset, channel) => read(channel) + offset - own[channel]);
    const flux = bilinear(source.solution.fluxes[index], corner, 1, along.count, along.share, across.share);
    nodes.push(node);
    values.push(TWO_PI * (phase - fraction(source.offsets[0])), delay, label, flux, Math.sin(angle), Math.cos(angle));
  }
  return { nodes: Int32Array.from(nodes), values: Float32Array.from(values) };
}

function reachOf(shared: Float32Array, level: number): number {
  let reach = 0;
  for (let at = 0; at < shared.length; at += CHANNELS) {
    const height = shared[at + Channel.setUp] + 3 * shared[at + Channel.beat] + 2.6 * shared[at + Channel.swash];
    if (height > reach && Math.abs(shared[at + Channel.ground] - level) < 2 * height) reach = height;
  }
  return reach;
}

/** The job for a coast in a weather, and how to make a solution of its result. */
export function planSolution(
  site: Site,
  weather: Weather,
  upwave: readonly Upwave[],
): { job: SurfJob; finish(fields: SurfFields): SurfSolution } {
  const { bed } = site;
  const { carriers, chopCascades, chopVariance } = planHandover(weather);
  const { depth } = weather.medium;
  const level = weather.options.level ?? 0;
  const trains = carriers.map((carrier, index): JobTrain => {
    const { wave, isRegular, isWindSea, spread, variance } = carrier;
    const { incidence, onshoreShare } = headingOn(carrier, bed);
    return {
      omega: wave.omega,
      alongShare: Math.sin(incidence),
      acrossShare: Math.cos(incidence),
      originPhase: fraction(offsetsOf(carrier, bed, depth)[0]),
      amplitude: Math.sqrt(2 * variance),
      isRegular,
      isWindSea,
      spread,
      onshoreShare,
      inflow: findInflow(bed, upwave, carrier, index, depth),
    };
  });
  const job: SurfJob = {
    us: bed.along.positions,
    vs: bed.across.positions,
    ...site.ground,
    isBeach: bed.isBeach,
    length: 2 * bed.halfLength,
    endsAtOpenDepth: bed.endsAtOpenDepth,
    level,
    openDepth: depth,
    chopVariance,
    windSpeed: weather.windSea.windSpeed,
    windAngle: weather.systems[0].direction - bed.direction,
    trains,
  };

  const finish = ({ shared, trains: fields, reflections, fluxes, flow }: SurfFields): SurfSolution => {
    const incoming = carriers.map((carrier, index): SolvedTrain => {
      // So every zone has the same sets at the same places.
      const [, delay, label] = offsetsOf(carrier, bed, depth);
      const terms = carrier.terms.map((term) => ({ ...term, phase: term.phase + term.detune * delay + term.lateral * label }));
      return { carrier: { ...carrier, terms }, field: fields[index], weight: 1 };
    });
    const reflected = reflections.flatMap((field, index): SolvedTrain[] => {
      const { carrier } = incoming[index];
      return field ? [{ carrier: { ...carrier, key: `${carrier.key} reflected`, isReflected: true, variance: 0 }, field, weight: 1 }] : [];
    });
    return {
      shared,
      trains: [...incoming, ...reflected],
      fluxes,
      flow,
      chopCascades,
      variance: carriers.reduce((sum, carrier) => sum + carrier.variance, 0),
      seaVariance: weather.variance,
      level,
      layout: upwave.reduce((sum, { solution }) => sum + solution.layout, site.id),
      reach: reachOf(shared, level),
    };
  };
  return { job, finish };
}
