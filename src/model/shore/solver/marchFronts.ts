import type { Dispersion, Fronts, JobTrain, SurfJob } from "./job.js";

/** Solves |∇phase| = k by fast marching, from a plane wave on the edges where it enters. That is refraction. */
export function marchFronts(job: SurfJob, train: JobTrain, dispersion: Dispersion): Fronts {
  const { us, vs } = job;
  const { wavenumber, openWavenumber } = dispersion;
  const columns = us.length;
  const rows = vs.length;
  const count = columns * rows;
  const phase = new Float64Array(count).fill(Infinity);
  // The phase of nodes that are done, and Infinity elsewhere.
  const done = new Float64Array(count).fill(Infinity);
  const isGiven = new Uint8Array(count);
  const order = new Int32Array(count);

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

  const alongWavenumber = openWavenumber * train.alongShare;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column += row === 0 || row === rows - 1 ? 1 : columns - 1) {
      const node = row * columns + column;
      const entersAcross = row === (train.acrossShare >= 0 ? 0 : rows - 1) && Math.abs(train.acrossShare) > 1e-9;
      const entersAlong = column === (train.alongShare >= 0 ? 0 : columns - 1) && Math.abs(train.alongShare) > 1e-9;
      if (job.isBeach && row > 0 && (column === 0 || column === columns - 1)) {
        // A beach goes on unchanged, so Snell's law holds at its ends.
        const k = wavenumber[node];
        phase[node] = phase[node - columns] + (vs[row] - vs[row - 1]) * Math.sqrt(Math.max(k * k - alongWavenumber ** 2, 0.003 * k * k));
      } else if (entersAcross || (entersAlong && !job.isBeach)) {
        phase[node] = alongWavenumber * us[column] + openWavenumber * train.acrossShare * vs[row];
      } else continue;
      isGiven[node] = 1;
      push(node);
    }
  }

  function revise(column: number, row: number): void {
    const node = row * columns + column;
    if (isGiven[node] === 1 || done[node] !== Infinity) return;
    const left = column > 0 ? done[node - 1] : Infinity;
    const right = column < columns - 1 ? done[node + 1] : Infinity;
    const below = row > 0 ? done[node - columns] : Infinity;
    const above = row < rows - 1 ? done[node + columns] : Infinity;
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
    if (!(value < phase[node])) return;
    phase[node] = value;
    push(node);
  }

  for (let finished = 0; size > 0; ) {
    const node = pop();
    if (done[node] !== Infinity) continue;
    done[node] = phase[node];
    order[finished++] = node;
    const row = (node / columns) | 0;
    const column = node - row * columns;
    if (column > 0) revise(column - 1, row);
    if (column < columns - 1) revise(column + 1, row);
    if (row > 0) revise(column, row - 1);
    if (row < rows - 1) revise(column, row + 1);
  }
  return { phase, order };
}
