import { Start, type Water } from "./job.js";

/**
 * Solves |∇phase| = k by fast marching (Sethian 1996), outwards from the nodes whose phase is finite. That is refraction.
 * Waves run up on land but never leave it, so they go round a breakwater. Water that they cannot reach is filled in last.
 */
export function fastMarch({ us, vs, isBeach, isDry }: Water, wavenumber: Float32Array, phase: Float64Array, starts: Uint8Array): void {
  const columns = us.length;
  const rows = vs.length;
  const count = columns * rows;
  const isDone = new Uint8Array(count);
  let crossesLand = false;

  // A binary heap. A node whose phase falls is entered again, and its older entries are skipped.
  const keys = new Float64Array(3 * count + 2);
  const nodes = new Int32Array(3 * count + 2);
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

  function revise(column: number, row: number): void {
    const node = row * columns + column;
    if (isDone[node] === 1 || starts[node] === Start.given) return;
    if (isBeach && (row === 0 || column === 0 || column === columns - 1)) return;
    // A neighbour counts if it is done, and is not land beside water.
    const driest = crossesLand ? 1 : isDry[node];
    const left = column > 0 && isDone[node - 1] === 1 && isDry[node - 1] <= driest ? phase[node - 1] : Infinity;
    const right = column < columns - 1 && isDone[node + 1] === 1 && isDry[node + 1] <= driest ? phase[node + 1] : Infinity;
    const below = row > 0 && isDone[node - columns] === 1 && isDry[node - columns] <= driest ? phase[node - columns] : Infinity;
    const above = row < rows - 1 && isDone[node + columns] === 1 && isDry[node + columns] <= driest ? phase[node + columns] : Infinity;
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
    if (!(value < phase[node] - 1e-3 * starts[node])) return;
    starts[node] = Start.none;
    phase[node] = value;
    push(node);
  }

  function march(): void {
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
  }

  for (let node = 0; node < count; node++) if (phase[node] < Infinity) push(node);
  march();
  crossesLand = true;
  for (let node = 0; node < count; node++) if (isDone[node] === 0) revise(node % columns, (node / columns) | 0);
  march();
}
