/** Smooths one channel in place, by a two-sided exponential filter that reaches about `reach` nodes along and across. */
export function blur(
  values: Float32Array,
  channel: number,
  stride: number,
  columns: number,
  alongReach: number,
  acrossReach: number,
): void {
  const rowLength = columns * stride;
  const keepAlong = columns > 2 ? alongReach / (1 + alongReach) : 0;
  const keepAcross = acrossReach / (1 + acrossReach);
  for (let start = channel; keepAlong > 0 && start < values.length; start += rowLength) {
    const last = start + rowLength - stride;
    for (let at = start + stride; at <= last; at += stride) values[at] += keepAlong * (values[at - stride] - values[at]);
    for (let at = last - stride; at >= start; at -= stride) values[at] += keepAlong * (values[at + stride] - values[at]);
  }
  if (keepAcross === 0) return;
  for (let at = channel + rowLength; at < values.length; at += stride) values[at] += keepAcross * (values[at - rowLength] - values[at]);
  for (let at = values.length - stride + channel - rowLength; at >= 0; at -= stride) {
    values[at] += keepAcross * (values[at + rowLength] - values[at]);
  }
}
