import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PNG } from "pngjs";
import { ROOT } from "../../scripts/entryPoints.js";
import { sweep } from "../support/sweeps.js";

const shots = (args, env) => spawnSync(process.execPath, [`${ROOT}scripts/shots.js`, ...args], { encoding: "utf8", env });

sweep("npm run shots joins frames in one picture, and falls back to SwiftShader where Mesa is missing", () => {
  const folder = mkdtempSync(join(tmpdir(), "babylon-ocean-shots-"));
  try {
    const path = join(folder, "strip.png");
    const withoutMesa = { ...process.env, GPU_DRIVER: "", __EGL_VENDOR_LIBRARY_FILENAMES: join(folder, "none.json") };
    const view = ["--eye=0,3,0", "--target=0,0,5", '--sea={"beaufort":6}', "--quality=low", "--width=64", "--height=32"];
    const { status, stdout, stderr } = shots([...view, "--frames=4", "--columns=2", `--out=${path}`], withoutMesa);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/^webgl2 on (?!.*llvmpipe)/);
    const { width, height, data } = PNG.sync.read(readFileSync(path));
    expect([width, height]).toEqual([128, 64]);
    const rowOf = (left, top) => data.subarray(4 * (top * width + left), 4 * (top * width + left + 64)).join();
    expect(new Set([rowOf(0, 16), rowOf(64, 16), rowOf(0, 48), rowOf(64, 48)]).size).toBe(4);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

sweep.each([
  ["nowhere", /no scene "nowhere"/],
  ["--eye=1,2", /--eye takes 3 numbers/],
  ["--frames=0", /--frames takes a whole number/],
])("npm run shots refuses %s, and says why", (argument, message) => {
  const { status, stderr } = shots([argument]);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
});
