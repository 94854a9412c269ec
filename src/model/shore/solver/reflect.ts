import { GRAVITY, smoothstep, TWO_PI } from "../../math.js";
import { blur } from "./blur.js";
import { fastMarch } from "./fastMarch.js";
import { INFLOW_CHANNELS, Start, type Dispersion, type JobTrain, type Rays, type Water } from "./job.js";
import { traceRays } from "./traceRays.js";

/** A bank's slope is measured down to this many wave heights, or for as long as it is steeper than this. */
const TOE_DEPTH = 3;
const LEAST_SLOPE = 0.1;
/** Reflected waves lose 1 / e of their energy in this many wavelengths, as they spread past the wall's ends. */
const REACH = 12;
/** A reflection with less of the open sea's amplitude is left out, so that it costs nothing there. */
const FAINTEST = 0.02;

interface Bank {
  coefficient: number;
  /** The node at its foot, where the incoming wave is measured. */
  toe: number;
  /** From the wet node to the water's edge. */
  gap: number;
}

/** Seelig and Ahrens's (1981) law for a smooth slope, by the Iribarren number. Beaches, whose waves break, send nothing back. */
export function reflectionCoefficient(iribarren: number): number {
  return (0.92 * iribarren ** 2 * smoothstep(2.5, 5, iribarren)) / (5.5 + iribarren ** 2);
}

/** The bank between a wet node and the dry one `stride` on from it. */
function measureBank({ us, vs, elevations, level, openHeight }: Water, omega: number, node: number, stride: number): Bank {
  const columns = us.length;
  const [positions, index] = Math.abs(stride) === 1 ? [us, node % columns] : [vs, Math.floor(node / columns)];
  const side = Math.sign(stride);
  const depthAt = (steps: number): number => level - elevations[node - steps * stride];
  let steps = 0;
  const goesOn = (): boolean =>
    depthAt(steps + 1) - depthAt(steps) > LEAST_SLOPE * Math.abs(positions[index - side * (steps + 1)] - positions[index - side * steps]);
  while (depthAt(steps) < TOE_DEPTH * openHeight && goesOn()) steps++;
  const rise = -depthAt(-1);
  const slope = (Math.min(rise, 2 * openHeight) + depthAt(steps)) / Math.abs(positions[index + side] - positions[index - side * steps]);
  return {
    coefficient: reflectionCoefficient(slope * Math.sqrt((TWO_PI * GRAVITY) / (omega * omega * openHeight))),
    toe: node - steps * stride,
    gap: (Math.abs(positions[index + side] - positions[index]) * depthAt(0)) / (depthAt(0) + rise),
  };
}

/** A straight wall mirrors the fields. */
function mirror(
  water: Water,
  train: JobTrain,
  { wavenumber }: Dispersion,
  rays: Rays,
  energy: Float32Array,
): Pick<Rays, "field" | "flux"> | null {
  const { us, vs, isDry } = water;
  const columns = us.length;
  const [field, flux] = [new Float32Array(rays.field.length), new Float32Array(rays.flux.length)];
  let reflects = false;
  for (let column = 0; column < columns; column++) {
    const wallRow = vs.findIndex((_, row) => isDry[row * columns + column] === 1) - 1;
    if (wallRow < 0) continue;
    const wall = wallRow * columns + column;
    const { coefficient, toe, gap } = measureBank(water, train.omega, wall, columns);
    reflects ||= coefficient > 0;
    for (let row = 0, node = column; row < vs.length; row++, node += columns) {
      const image = Math.min(node, wall);
      for (let channel = 0; channel < 3; channel++)
        field[4 * node + channel] = 2 * rays.field[4 * wall + channel] - rays.field[4 * image + channel];
      field[4 * node] += (2 * wavenumber[wall] * gap * rays.direction[2 * wall + 1]) / TWO_PI;
      const faded = Math.exp((-wavenumber[toe] * Math.max(vs[wallRow] - vs[row], 0)) / (REACH * TWO_PI));
      flux[node] = coefficient ** 2 * energy[toe] * rays.flux[Math.min(node, toe)] * faded;
    }
  }
  return reflects ? { field, flux } : null;
}

/** Every steep bank that faces the waves starts a new front. */
function bounce(water: Water, train: JobTrain, dispersion: Dispersion, rays: Rays, energy: Float32Array): Rays | null {
  const { us, vs, isDry, inside } = water;
  const { wavenumber } = dispersion;
  const columns = us.length;
  const nodes: number[] = [];
  const values: number[] = [];
  for (let node = columns; node < isDry.length - columns; node++) {
    if (isDry[node] === 1 || inside[node] < 1 || isDry[node - 1] + isDry[node + 1] + isDry[node - columns] + isDry[node + columns] === 0)
      continue;
    if (node % columns === 0 || node % columns === columns - 1) continue;
    const facing = (stride: number): number => Math.sign(stride) * rays.direction[2 * node + (Math.abs(stride) === 1 ? 0 : 1)];
    const [stride] = [1, -1, columns, -columns].filter((to) => isDry[node + to] === 1).sort((a, b) => facing(b) - facing(a));
    const { coefficient, toe, gap } = measureBank(water, train.omega, node, stride);
    const flux = coefficient ** 2 * energy[toe] * rays.flux[toe] * smoothstep(0.05, 0.35, facing(stride));
    if (flux < FAINTEST) continue;
    nodes.push(node);
    const phase = TWO_PI * (rays.field[4 * node] - train.originPhase) + 2 * wavenumber[node] * gap * facing(stride);
    values.push(phase, rays.field[4 * node + 1], rays.field[4 * node + 2], flux, 0, 0);
  }
  if (nodes.length === 0) return null;

  const phase = new Float64Array(us.length * vs.length).fill(Infinity);
  const starts = new Uint8Array(phase.length);
  nodes.forEach((node, index) => {
    phase[node] = values[INFLOW_CHANNELS * index];
    starts[node] = Start.given;
  });
  fastMarch(water, wavenumber, phase, starts);
  const inflow = { nodes: Int32Array.from(nodes), values: Float32Array.from(values) };
  const back = traceRays(water, { ...train, alongShare: -train.alongShare, acrossShare: -train.acrossShare, inflow }, dispersion, {
    phase,
    starts,
    entryNode: nodes[0],
  });
  const travelled = new Float32Array(phase.length);
  for (const node of back.order) {
    const [a, b, weight] = [back.fromAlong[node], back.fromAcross[node], back.alongWeight[node]];
    if (starts[node] === Start.none) travelled[node] = travelled[b] + weight * (travelled[a] - travelled[b]) + back.path[node];
  }
  const rate = dispersion.openWavenumber / (REACH * TWO_PI);
  back.flux = back.flux.map((flux, node) => Math.min(flux, 1.5) * Math.exp(-rate * travelled[node]));
  blur(back.flux, 0, 1, columns, 0.7, 0.7);
  return back;
}

/**
 * The waves that cliffs, walls and steep banks send back, as a field like the train's own. Null if there are none.
 * `energy` is the share of its energy that the train has not lost by breaking.
 */
export function reflect(water: Water, train: JobTrain, dispersion: Dispersion, rays: Rays, energy: Float32Array): Float32Array | null {
  const back = (water.isBeach ? mirror : bounce)(water, train, dispersion, rays, energy);
  if (!back) return null;
  const { field, flux } = back;
  const { groupSpeed, openGroupSpeed } = dispersion;
  for (let node = 0; node < flux.length; node++) {
    // None gets through to water that the wall shelters.
    const reaching = Math.min(flux[node], 4 * rays.flux[node] + 0.25 * Math.sqrt(rays.flux[node]));
    const share = Math.sqrt((reaching * openGroupSpeed) / groupSpeed[node]) * water.inside[node];
    field[4 * node + 3] = train.amplitude * share * smoothstep(FAINTEST, 3 * FAINTEST, share);
  }
  return field;
}
