import type { JobTrain } from "./job.js";

/**
 * Lists every node after its neighbours of lower phase. Rising phase alone would do that too, but this order
 * mostly runs along the rows, which a large grid's memory serves several times faster.
 */
export function orderNodes(phase: Float64Array, columns: number, train: JobTrain): Int32Array {
  const count = phase.length;
  const rows = count / columns;
  const order = new Int32Array(count);
  const isListed = new Uint8Array(count);
  // Nodes that wait for a neighbour fill the same array from its end.
  let waiting = count;
  let listed = 0;
  for (let scanRow = 0; scanRow < rows; scanRow++) {
    for (let scanColumn = 0; scanColumn < columns; scanColumn++) {
      const start =
        (train.acrossShare >= 0 ? scanRow : rows - 1 - scanRow) * columns + (train.alongShare >= 0 ? scanColumn : columns - 1 - scanColumn);
      if (isListed[start] === 0) order[--waiting] = start;
      while (waiting < count) {
        const node = order[waiting];
        const column = node % columns;
        const here = phase[node];
        if (column > 0 && isListed[node - 1] === 0 && phase[node - 1] < here) order[--waiting] = node - 1;
        else if (column < columns - 1 && isListed[node + 1] === 0 && phase[node + 1] < here) order[--waiting] = node + 1;
        else if (node >= columns && isListed[node - columns] === 0 && phase[node - columns] < here) order[--waiting] = node - columns;
        else if (node < count - columns && isListed[node + columns] === 0 && phase[node + columns] < here) {
          order[--waiting] = node + columns;
        } else {
          waiting++;
          isListed[node] = 1;
          order[listed++] = node;
        }
      }
    }
  }
  return order;
}
