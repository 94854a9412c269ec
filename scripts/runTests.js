// Runs the tests in two lanes at once, and prints where the time went. Other arguments are handed to one run of Jest.
// Usage: node scripts/runTests.js [--full] [arguments for Jest]
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { getPriority, setPriority, tmpdir } from "node:os";
import { join } from "node:path";
import { SWEEP_TAG } from "../tests/support/sweeps.js";
import { MANIFEST, ROOT } from "./entryPoints.js";
import { describeTimes } from "./testTimes.js";

// The other lane has all the heavy drawing, since two software GPUs starve each other.
const LITTLE_DRAWING = ["tests/unit", "tests/package", "tests/browser/naga"];

const isFull = process.argv.includes("--full");
const given = process.argv.slice(2).filter((argument) => argument !== "--full");
const lanes = given.length > 0 ? [given] : [["--testPathIgnorePatterns", ...LITTLE_DRAWING], LITTLE_DRAWING];

function nameFilter() {
  const tag = SWEEP_TAG.replace(/[[\]]/g, "\\$&");
  // A test that is asked for by name runs, sweep or not.
  if (given.some((argument) => /^(-t|--testNamePattern)(=|$)/.test(argument))) return [];
  return isFull ? [] : [`--testNamePattern=^(?![^]*${tag})`];
}

const scratch = mkdtempSync(join(tmpdir(), "babylon-ocean-times-"));

async function runLane(lane, index) {
  const record = join(scratch, `${index}.json`);
  const jest = [...MANIFEST.scripts.jest.split(" ").slice(1), "--json", `--outputFile=${record}`, ...nameFilter()];
  const child = spawn(process.execPath, [...jest, ...lane], { cwd: ROOT, stdio: "inherit" });
  // A software GPU takes every core that it is given, while the other lane can use only one.
  if (lanes.length > 1 && lane !== LITTLE_DRAWING) setPriority(child.pid, Math.min(getPriority() + 5, 19));
  const status = await new Promise((resolve) => child.on("close", resolve));
  return { hasPassed: status === 0, files: existsSync(record) ? JSON.parse(readFileSync(record, "utf8")).testResults : [] };
}

const start = Date.now();
const outcomes = await Promise.all(lanes.map(runLane));
rmSync(scratch, { recursive: true });
console.log(describeTimes(outcomes.map(({ files }) => files), Date.now() - start));
if (!isFull) console.log("Sweeps count as skipped. npm run test:full runs them too.");
if (outcomes.some(({ hasPassed }) => !hasPassed)) {
  console.error("Some tests failed. Search the output above for FAIL.");
  process.exit(1);
}
