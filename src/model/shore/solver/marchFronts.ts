import type { Dispersion, Fronts, JobTrain, SurfJob } from "./job.js";

/** Solves |∇phase| = k by fast marching, from a plane wave on the edges where it enters. That is refraction. */
export function marchFronts(job: SurfJob, train: JobTrain, dispersion: Dispersion): Fronts {
  const { us, vs } = job;
  const { wavenumber } = dispersion;
  const columns = us.length;
  const rows = vs.length;
  const count = columns * rows;
  const phase = new Float64Array(count).fill(Infinity);
  const isDone = new Uint8Array(count);
  const isEntry = new Uint8Array(count);

  // A binary heap. A node whose phase falls is entered again, and its older entries are skipped.
  const keys = new Float64Array(2 * count + 2);
  const nodes = new Int32Array(2 * count + 2);
  let size = 0;
  function push(node: number): void {
    const key = phase[node];
    let at = ++size;
    for (; at > 1 && keys[at >> 1] > key; at >>= 1) {
      keys[at] = keys[at >> 1];
      nodes[at] = nodes[at >> 1];
    }
    keys[at] = key;
    nodes[at] = node;
  }
  function pop(): number {
    const first = nodes[1];
    const key = keys[size];
    const node = nodes[size--];
    let at = 1;
    for (let child = 2; child <= size; child = 2 * at) {
      if (child < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      nodes[at] = nodes[child];
      at = child;
    }
    keys[at] = key;
    nodes[at] = node;
    return first;
  }

  // Waves enter by one main edge, as a plane wave: a beach's seaward edge, or the deeper of the two that a grid turns to them.
  const { alongShare, acrossShare } = train;
  const firstRow = acrossShare >= 0 ? 0 : rows - 1;
  const firstColumn = alongShare >= 0 ? 0 : columns - 1;
  const rowEdge = Array.from(us, (_, column) => firstRow * columns + column);
  const columnEdge = Array.from(vs, (_, row) => row * columns + firstColumn);
  const openness = (edge: number[], share: number): number =>
    (Math.abs(share) < 1e-6 ? 0 : 1 + 0.1 * Math.abs(share)) * edge.reduce((sum, node) => sum + 1 / wavenumber[node] / edge.length, 0);
  const entersByRow = job.isBeach || openness(rowEdge, acrossShare) >= openness(columnEdge, alongShare);
  const mainEdge = entersByRow ? rowEdge : columnEdge;
  const entryNode = mainEdge.reduce((deepest, node) => (wavenumber[node] < wavenumber[deepest] ? node : deepest));
  const entryWavenumber = wavenumber[entryNode];
  for (const node of mainEdge) {
    phase[node] = entryWavenumber * (alongShare * us[node % columns] + acrossShare * vs[Math.floor(node / columns)]);
    isEntry[node] = 1;
    push(node);
  }

  // Past its sides the bed goes on unchanged, so Snell's law holds along them.
  const sideways = entryWavenumber * (entersByRow ? alongShare : acrossShare);
  const positions = entersByRow ? vs : us;
  const forward = (entersByRow ? firstRow : firstColumn) === 0 ? 1 : -1;
  const corners = job.isBeach ? [0, columns - 1] : Math.abs(sideways) > 1e-6 * entryWavenumber ? [firstRow * columns + firstColumn] : [];
  for (const corner of corners) {
    const stride = forward * (entersByRow ? columns : 1);
    for (let step = 1, at = forward > 0 ? 1 : positions.length - 2; step < positions.length; step++, at += forward) {
      const node = corner + step * stride;
      const k = wavenumber[node];
      phase[node] =
        phase[node - stride] +
        Math.abs(positions[at] - positions[at - forward]) * Math.sqrt(Math.max(k * k - sideways * sideways, 1e-12 * k * k));
      isEntry[node] = job.isBeach ? 0 : 1;
      push(node);
    }
  }

  function revise(column: number, row: number): void {
    const node = row * columns + column;
    if (isDone[node] === 1 || (job.isBeach && (row === 0 || column === 0 || column === columns - 1))) return;
    const left = column > 0 && isDone[node - 1] === 1 ? phase[node - 1] : Infinity;
    const right = column < columns - 1 && isDone[node + 1] === 1 ? phase[node + 1] : Infinity;
    const below = row > 0 && isDone[node - columns] === 1 ? phase[node - columns] : Infinity;
    const above = row < rows - 1 && isDone[node + columns] === 1 ? phase[node + columns] : Infinity;
    const a = left < right ? left : right;
    const b = below < above ? below : above;
    const du = a === Infinity ? 1 : left < right ? us[column] - us[column - 1] : us[column + 1] - us[column];
    const dv = b === Infinity ? 1 : below < above ? vs[row] - vs[row - 1] : vs[row + 1] - vs[row];
    const k = wavenumber[node];
    let value = Math.min(a + k * du, b + k * dv);
    if (value > a && value > b) {
      const squares = du * du + dv * dv;
      value = a + (du * du * (b - a) + du * dv * Math.sqrt(squares * k * k - (a - b) * (a - b))) / squares;
    }
    // Waves that come round some land can reach an edge before those that cross it. Rounding is no such case.
    if (!(value < phase[node] - 1e-3 * isEntry[node])) return;
    isEntry[node] = 0;
    phase[node] = value;
    push(node);
  }

  while (size > 0) {
    const node = pop();
    if (isDone[node] === 1) continue;
    isDone[node] = 1;
    const row = (node / columns) | 0;
    const column = node - row * columns;
    if (column > 0) revise(column - 1, row);
    if (column < columns - 1) revise(column + 1, row);
    if (row > 0) revise(column, row - 1);
    if (row < rows - 1) revise(column, row + 1);
  }
  return { phase, isEntry, entryNode };
}
