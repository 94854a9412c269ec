import { INFLOW_CHANNELS, Start, type Dispersion, type Fronts, type JobTrain, type Rays, type Water } from "./job.js";
import { orderNodes } from "./orderNodes.js";

/** Real caustics are softened by diffraction, which rays know nothing of. */
const MAX_FLUX = 2.2;

/** Carries group delay, a label for each ray, and energy flux along the rays. Flux is conserved across the cells' faces. */
export function traceRays(water: Water, train: JobTrain, dispersion: Dispersion, fronts: Fronts): Rays {
  const { us, vs, isBeach, isDry } = water;
  const { alongShare, acrossShare, inflow: given } = train;
  const { wavenumber, groupSpeed } = dispersion;
  const { phase, starts, entryNode } = fronts;
  const entryWavenumber = wavenumber[entryNode];
  const entryGroupSpeed = groupSpeed[entryNode];
  const columns = us.length;
  const rows = vs.length;
  const count = columns * rows;
  const fromAlong = new Int32Array(count);
  const fromAcross = new Int32Array(count);
  const alongWeight = new Float32Array(count);
  const path = new Float32Array(count);
  const flux = new Float32Array(count);
  const direction = new Float32Array(2 * count);
  const field = new Float32Array(4 * count);
  const order = orderNodes(phase, columns, train);
  given.nodes.forEach((node, index) => {
    const [, delay, label, share, along, across] = given.values.subarray(INFLOW_CHANNELS * index, INFLOW_CHANNELS * (index + 1));
    field[4 * node + 1] = delay;
    field[4 * node + 2] = label;
    flux[node] = share;
    direction[2 * node] = along;
    direction[2 * node + 1] = across;
  });

  for (let i = 0; i < count; i++) {
    const node = order[i];
    const row = (node / columns) | 0;
    const column = node - row * columns;
    const here = phase[node];
    const k = wavenumber[node];
    const isEnd = column === 0 || column === columns - 1;
    const isBeachEnd = isBeach && isEnd;
    // The phase gained per metre from each neighbour; positive where that neighbour is upstream.
    let left = column > 0 && !isBeachEnd ? (here - phase[node - 1]) / (us[column] - us[column - 1]) : 0;
    let right = column < columns - 1 && !isBeachEnd ? (here - phase[node + 1]) / (us[column + 1] - us[column]) : 0;
    let below = row > 0 ? (here - phase[node - columns]) / (vs[row] - vs[row - 1]) : 0;
    let above = row < rows - 1 ? (here - phase[node + columns]) / (vs[row + 1] - vs[row]) : 0;
    if (isDry[node] === 0) {
      // No ray comes from the land into the water.
      if (left > 0 && isDry[node - 1] === 1) left = 0;
      if (right > 0 && isDry[node + 1] === 1) right = 0;
      if (below > 0 && isDry[node - columns] === 1) below = 0;
      if (above > 0 && isDry[node + columns] === 1) above = 0;
    }
    const side = left > 0 && left >= right ? -1 : right > 0 ? 1 : 0;
    const end = below > 0 && below >= above ? -1 : above > 0 ? 1 : 0;
    const alongRate = side === 0 ? 0 : Math.max(left, right) / Math.abs(us[column + side] - us[column]);
    const acrossRate = end === 0 ? 0 : Math.max(below, above) / Math.abs(vs[row + end] - vs[row]);

    field[4 * node] = here / (2 * Math.PI) + train.originPhase;
    fromAlong[node] = fromAcross[node] = node;
    if (starts[node] === Start.entry || alongRate + acrossRate === 0) {
      if (starts[node] === Start.given) continue;
      field[4 * node + 1] = here / (entryWavenumber * entryGroupSpeed);
      field[4 * node + 2] = acrossShare * us[column] - alongShare * vs[row];
      direction[2 * node] = alongShare;
      direction[2 * node + 1] = acrossShare;
      flux[node] = starts[node] === Start.entry ? 1 : 0;
      continue;
    }

    const a = (fromAlong[node] = node + side);
    const b = (fromAcross[node] = node + end * columns);
    const weight = (alongWeight[node] = alongRate / (alongRate + acrossRate));
    const length = (path[node] = k / (alongRate + acrossRate));
    if (starts[node] === Start.given) continue;
    const alongGradient = isBeachEnd ? entryWavenumber * alongShare : -side * Math.max(left, right);
    const acrossGradient = -end * Math.max(below, above);
    const gradient = Math.sqrt(alongGradient * alongGradient + acrossGradient * acrossGradient);
    direction[2 * node] = alongGradient / gradient;
    direction[2 * node + 1] = acrossGradient / gradient;
    // At the end of a beach the ray comes from outside, where all is the same but for the plane wave's own gradient.
    const fromOutside = isBeachEnd ? (length * entryWavenumber * alongShare) / k : 0;
    const delay = length / groupSpeed[node] - (fromOutside * alongShare) / entryGroupSpeed;
    field[4 * node + 1] = weight * field[4 * a + 1] + (1 - weight) * field[4 * b + 1] + delay;
    field[4 * node + 2] = weight * field[4 * a + 2] + (1 - weight) * field[4 * b + 2] - fromOutside * acrossShare;

    if (row === 0 || row === rows - 1 || (isEnd && !isBeach)) {
      flux[node] = weight * flux[a] + (1 - weight) * flux[b];
      continue;
    }
    const width = isEnd ? 1 : us[column + 1] - us[column - 1];
    const height = vs[row + 1] - vs[row - 1];
    let inflow = 0;
    let outlet = 0;
    let inlet = 0;
    for (let face = isEnd ? 2 : 0; face < 4; face++) {
      const other = face === 0 ? node - 1 : face === 1 ? node + 1 : face === 2 ? node - columns : node + columns;
      const opening = face === 0 ? left * height : face === 1 ? right * height : face === 2 ? below * width : above * width;
      if (opening < 0) outlet -= opening / wavenumber[other];
      else {
        inflow += (flux[other] * opening) / k;
        inlet += opening / k;
      }
    }
    flux[node] = Math.min(inflow / Math.max(outlet, 0.5 * inlet), MAX_FLUX);
  }
  return { order, fromAlong, fromAcross, alongWeight, path, direction, flux, field };
}
