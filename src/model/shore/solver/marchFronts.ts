import { fastMarch } from "./fastMarch.js";
import { INFLOW_CHANNELS, Start, type Dispersion, type Fronts, type JobTrain, type Water } from "./job.js";

/** A train's fronts, from a plane wave on the edges where it enters, or from the waves of a neighbouring zone. */
export function marchFronts(water: Water, train: JobTrain, { wavenumber }: Dispersion): Fronts {
  const { us, vs, isBeach } = water;
  const { alongShare, acrossShare, inflow } = train;
  const columns = us.length;
  const rows = vs.length;
  const phase = new Float64Array(columns * rows).fill(Infinity);
  const starts = new Uint8Array(columns * rows);
  inflow.nodes.forEach((node, index) => {
    phase[node] = inflow.values[INFLOW_CHANNELS * index];
    starts[node] = Start.given;
  });

  // Waves enter by one main edge: a beach's seaward edge, or the deeper of the two that a grid turns to them.
  const firstRow = acrossShare >= 0 ? 0 : rows - 1;
  const firstColumn = alongShare >= 0 ? 0 : columns - 1;
  const rowEdge = Array.from(us, (_, column) => firstRow * columns + column);
  const columnEdge = Array.from(vs, (_, row) => row * columns + firstColumn);
  const openness = (edge: number[], share: number): number =>
    (Math.abs(share) < 1e-6 ? 0 : 1 + 0.1 * Math.abs(share)) * edge.reduce((sum, node) => sum + 1 / wavenumber[node] / edge.length, 0);
  const entersByRow = isBeach || openness(rowEdge, acrossShare) >= openness(columnEdge, alongShare);
  const mainEdge = entersByRow ? rowEdge : columnEdge;
  const entryNode = mainEdge.reduce((deepest, node) => (wavenumber[node] < wavenumber[deepest] ? node : deepest));
  const entryWavenumber = wavenumber[entryNode];
  const plane = (node: number): number =>
    entryWavenumber * (alongShare * us[node % columns] + acrossShare * vs[Math.floor(node / columns)]);
  // The rest of an edge that a neighbour has in part keeps in step with that neighbour.
  const given = mainEdge.filter((node) => starts[node] === Start.given);
  const lag = given.reduce((sum, node) => sum + (phase[node] - plane(node)) / given.length, 0);
  for (const node of mainEdge.filter((node) => starts[node] !== Start.given)) {
    phase[node] = plane(node) + lag;
    starts[node] = Start.entry;
  }

  // Past its sides the bed goes on unchanged, so Snell's law holds along them.
  const sideways = entryWavenumber * (entersByRow ? alongShare : acrossShare);
  const positions = entersByRow ? vs : us;
  const forward = (entersByRow ? firstRow : firstColumn) === 0 ? 1 : -1;
  const corners = isBeach ? [0, columns - 1] : Math.abs(sideways) > 1e-6 * entryWavenumber ? [firstRow * columns + firstColumn] : [];
  for (const corner of corners) {
    const stride = forward * (entersByRow ? columns : 1);
    for (let step = 1, at = forward > 0 ? 1 : positions.length - 2; step < positions.length; step++, at += forward) {
      const node = corner + step * stride;
      if (starts[node] === Start.given) continue;
      const k = wavenumber[node];
      phase[node] =
        phase[node - stride] +
        Math.abs(positions[at] - positions[at - forward]) * Math.sqrt(Math.max(k * k - sideways * sideways, 1e-12 * k * k));
      starts[node] = isBeach ? Start.none : Start.entry;
    }
  }
  fastMarch(water, wavenumber, phase, starts);
  return { phase, starts, entryNode };
}
