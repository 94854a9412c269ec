export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const rms = (values) => Math.sqrt(mean(values.map((value) => value * value)));
export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

export function standardDeviation(values) {
  const centre = mean(values);
  return rms(values.map((value) => value - centre));
}

/** Evenly spread points (the R2 sequence) over a square, as x0, z0, x1, z1, ... */
export function scatter(count, size, centreX = 0, centreZ = 0) {
  const points = new Float64Array(2 * count);
  for (let i = 0; i < count; i++) {
    points[2 * i] = centreX + size * (((0.5 + i * 0.7548776662) % 1) - 0.5);
    points[2 * i + 1] = centreZ + size * (((0.5 + i * 0.569840291) % 1) - 0.5);
  }
  return points;
}
