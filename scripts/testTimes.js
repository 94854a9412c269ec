import { relative } from "node:path";
import { ROOT } from "./entryPoints.js";

const SLOWEST_TESTS = 8;
/** Files that are quicker than this share a line. */
const LEAST_MILLISECONDS = 2000;

const line = ({ milliseconds, name }) => `${(milliseconds / 1000).toFixed(1).padStart(7)} s  ${name.slice(0, 120)}`;
const slowestFirst = (entries) => entries.sort((a, b) => b.milliseconds - a.milliseconds);
const sum = (entries) => entries.reduce((total, { milliseconds }) => total + milliseconds, 0);
const pathOf = (file) => relative(`${ROOT}tests`, file.name);

function describeLane(results, index) {
  const files = slowestFirst(results.map((file) => ({ name: pathOf(file), milliseconds: file.endTime - file.startTime })));
  const quick = files.filter(({ milliseconds }) => milliseconds < LEAST_MILLISECONDS);
  return [
    `Lane ${index + 1}, ${Math.round(sum(files) / 1000)} s:`,
    ...files.filter((file) => !quick.includes(file)).map(line),
    ...(quick.length > 0 ? [line({ name: `${quick.length} under ${LEAST_MILLISECONDS / 1000} s each`, milliseconds: sum(quick) })] : []),
  ];
}

/** The wall time of each file and of the slowest tests. Each of `lanes` is the `testResults` of Jest's JSON. */
export function describeTimes(lanes, milliseconds) {
  const tests = lanes.flat().flatMap((file) =>
    file.assertionResults.map(({ fullName, duration }) => ({ name: `${pathOf(file)}: ${fullName}`, milliseconds: duration ?? 0 })),
  );
  const slowest = slowestFirst(tests.filter((test) => test.milliseconds > 0)).slice(0, SLOWEST_TESTS).map(line);
  return ["", ...lanes.flatMap(describeLane), "The slowest tests:", ...slowest, line({ name: "in all", milliseconds })].join("\n");
}
