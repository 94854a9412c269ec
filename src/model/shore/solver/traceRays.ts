import type { Dispersion, Fronts, JobTrain, Rays, SurfJob } from "./job.js";

/** Real caustics are softened by diffraction, which rays know nothing of. */
const MAX_FLUX = 2.2;

/** Carries group delay, a label for each ray, and energy flux along the rays. Flux is conserved across the cells' faces. */
export function traceRays(job: SurfJob, train: JobTrain, dispersion: Dispersion, fronts: Fronts, order: Int32Array): Rays {
  const { us, vs, isBeach } = job;
  const { alongShare, acrossShare } = train;
  const { wavenumber, groupSpeed } = dispersion;
  const { phase, isEntry, entryNode } = fronts;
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
  const field = new Float32Array(4 * count);

  for (let i = 0; i < count; i++) {
    const node = order[i];
    const row = (node / columns) | 0;
    const column = node - row * columns;
    const here = phase[node];
    const k = wavenumber[node];
    const isEnd = column === 0 || column === columns - 1;
    const isBeachEnd = isBeach && isEnd;
    // The phase gained per metre from each neighbour; positive where that neighbour is upstream.
    const left = column > 0 && !isBeachEnd ? (here - phase[node - 1]) / (us[column] - us[column - 1]) : 0;
    const right = column < columns - 1 && !isBeachEnd ? (here - phase[node + 1]) / (us[column + 1] - us[column]) : 0;
    const below = row > 0 ? (here - phase[node - columns]) / (vs[row] - vs[row - 1]) : 0;
    const above = row < rows - 1 ? (here - phase[node + columns]) / (vs[row + 1] - vs[row]) : 0;
    const side = left > 0 && left >= right ? -1 : right > 0 ? 1 : 0;
    const end = below > 0 && below >= above ? -1 : above > 0 ? 1 : 0;
    const alongRate = side === 0 ? 0 : Math.max(left, right) / Math.abs(us[column + side] - us[column]);
    const acrossRate = end === 0 ? 0 : Math.max(below, above) / Math.abs(vs[row + end] - vs[row]);

    field[4 * node] = here / (2 * Math.PI) + train.originPhase;
    fromAlong[node] = fromAcross[node] = node;
    if (isEntry[node] === 1 || alongRate + acrossRate === 0) {
      field[4 * node + 1] = here / (entryWavenumber * entryGroupSpeed);
      field[4 * node + 2] = acrossShare * us[column] - alongShare * vs[row];
      flux[node] = 1;
      continue;
    }

    const a = (fromAlong[node] = node + side);
    const b = (fromAcross[node] = node + end * columns);
    const weight = (alongWeight[node] = alongRate / (alongRate + acrossRate));
    const length = (path[node] = k / (alongRate + acrossRate));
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
  return { order, fromAlong, fromAcross, alongWeight, path, flux, field };
}
