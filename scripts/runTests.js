// Runs every test in two lanes at once. The first has all the heavy drawing, since two software GPUs starve each other.
// With arguments, it hands them to one run of Jest.
import { spawn } from "node:child_process";
import { getPriority, setPriority } from "node:os";
import { MANIFEST, ROOT } from "./entryPoints.js";

const LITTLE_DRAWING = ["tests/unit", "tests/package/samples", "tests/package/install"];
const given = process.argv.slice(2);
const lanes = given.length > 0 ? [given] : [["--testPathIgnorePatterns", ...LITTLE_DRAWING], LITTLE_DRAWING];
const jest = MANIFEST.scripts.jest.split(" ").slice(1);

function passes(lane) {
  const child = spawn(process.execPath, [...jest, ...lane], { cwd: ROOT, stdio: "inherit" });
  // It is the shorter lane, so it gives way.
  if (lane === LITTLE_DRAWING) setPriority(child.pid, Math.min(getPriority() + 5, 19));
  return new Promise((resolve) => child.on("close", (status) => resolve(status === 0)));
}

const outcomes = await Promise.all(lanes.map(passes));
if (outcomes.includes(false)) {
  console.error("Some tests failed. Search the output above for FAIL.");
  process.exit(1);
}
