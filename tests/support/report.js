/** Prints a measured figure beside its limit. A miss fails the run. */
export function reportAtMost(name, value, limit, unit = "") {
  const met = value <= limit;
  console.log(`${met ? "ok  " : "MISS"} ${name}: ${format(value, unit)} (at most ${format(limit, unit)})`);
  if (!met) process.exitCode = 1;
}

/** Prints a measured figure that has no limit. */
export function report(name, value, unit = "") {
  console.log(`     ${name}: ${format(value, unit)}`);
}

const format = (value, unit) => `${Number.isInteger(value) ? value : Number(value.toPrecision(3))} ${unit}`.trim();
