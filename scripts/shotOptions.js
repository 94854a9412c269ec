// The command line of `npm run shots`.
import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { BACKENDS } from "../tests/support/browser.js";
import { ROOT } from "./entryPoints.js";

export const BARE_SEA = "sea";
const SCENES = readdirSync(`${ROOT}playground/scenes`).map((file) => file.replace(/\.ts$/, ""));

const HELP = `npm run shots -- [scene...] [options]

A scene is a file in playground/scenes, or "${BARE_SEA}" for a bare sea. With none named, all are drawn,
or the bare sea if --eye, --target, --sun, --sea or --run is given.

  --view=a,b               the scene's views; by default, all
  --eye=x,y,z              moves the camera
  --target=x,y,z           turns it
  --fov=45                 its vertical field of view, in degrees
  --sun=az,el[,intensity]  degrees from +z towards +x, and above the horizon
  --sea='{"beaufort":7}'   any options of OceanSystem, as JSON
  --run='code'             JavaScript that can use scene, ocean, Ocean and BABYLON, run before the warm-up
  --time=20                the sea's time, in seconds
  --warm-up=seconds        how long the scene has run by then; by default, what the scene asks
  --frames=1               more than one are joined in one picture
  --interval=0.5           seconds between them
  --columns=3              frames in a row
  --quality=high
  --width=960              of one frame; 640 in a strip
  --height=540             by default, 9/16 of the width
  --no-msaa
  --backend=webgl2         or webgpu, or both with a comma
  --driver=name            gpu, llvmpipe or swiftshader; by default, the first that this machine has
  --out=path               a folder, or a .png for one picture; by default, shots/
  --thumbnails             draws the gallery's pictures instead`;

const TEXTS = "view eye target fov sun sea run time warm-up frames interval columns quality width height backend driver out".split(" ");
const SWITCHES = ["no-msaa", "thumbnails", "help"];

function parse(args) {
  const types = [...TEXTS.map((name) => [name, { type: "string" }]), ...SWITCHES.map((name) => [name, { type: "boolean" }])];
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: Object.fromEntries(types) });
  if (values.help) {
    console.log(HELP);
    process.exit(0);
  }

  const numbers = (name, ...counts) => {
    const list = values[name]?.split(",").map((text) => (text.trim() === "" ? NaN : Number(text)));
    if (!list || (counts.includes(list.length) && list.every(Number.isFinite))) return list;
    throw new Error(`--${name} takes ${counts.join(" or ")} number${counts[0] > 1 ? "s" : ""}, but got "${values[name]}".`);
  };
  const number = (name) => numbers(name, 1)?.[0];
  const count = (name) => {
    if (name in values && !/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} takes a whole number above 0.`);
    return number(name);
  };
  const among = (kind, names, known) => {
    const unknown = names.find((name) => !known.includes(name));
    if (unknown !== undefined) throw new Error(`There is no ${kind} "${unknown}". The ${kind}s are ${known.join(", ")}.`);
    return names;
  };

  const isCustom = ["eye", "target", "sun", "sea", "run"].some((name) => name in values);
  const frames = count("frames") ?? 1;
  const width = values.thumbnails ? 704 : (count("width") ?? (frames > 1 ? 640 : 960));
  const [quality, sea] = [values.quality ?? "high", JSON.parse(values.sea ?? "{}")];
  return {
    scenes: positionals.length > 0 ? among("scene", positionals, [BARE_SEA, ...SCENES]) : isCustom ? [BARE_SEA] : SCENES,
    views: values.view?.split(","),
    backends: among("backend", (values.backend ?? "webgl2").split(","), BACKENDS),
    drivers: values.driver ? [values.driver] : undefined,
    page: { width, height: count("height") ?? Math.round((width * 9) / 16), antialias: !values["no-msaa"] },
    set: { quality, sea, time: number("time"), warmUp: number("warm-up"), sun: numbers("sun", 2, 3), code: values.run },
    camera: { eye: numbers("eye", 3), target: numbers("target", 3), fov: number("fov") },
    film: { frames, interval: number("interval") ?? 0.5, columns: count("columns") ?? 3 },
    thumbnails: values.thumbnails,
    out: values.out,
    // npm runs a script in the root, wherever it was called.
    folder: process.env.INIT_CWD ?? process.cwd(),
  };
}

/** Ends the process with a message if the options are bad. */
export function readShotOptions(args) {
  try {
    return parse(args);
  } catch (error) {
    console.error(`${error.message}\nSee npm run shots -- --help.`);
    process.exit(1);
  }
}
