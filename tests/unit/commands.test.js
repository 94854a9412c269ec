import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Scene } from "@babylonjs/core/scene.js";
import { CreateShipObjectMesh } from "babylon-ocean/fleet";
import { AddNormals, MakeShipModule, ReadShipObject } from "babylon-ocean/formats";
import { bundle } from "../../scripts/bundle.js";
import { ENTRY_POINTS, MANIFEST, ROOT } from "../../scripts/entryPoints.js";
import { CUBE_FACES, OBJECT_FILE, polygonText } from "../support/shipFiles.js";
import { sweep } from "../support/sweeps.js";
import { trianglesOf } from "../support/triangles.js";

const COORDINATES = `Inside-Pt\n0 0 0\n${polygonText("vnorm", CUBE_FACES[0])}`;
// Inside the checkout, so that what is written there finds Babylon.
mkdirSync(`${ROOT}shots`, { recursive: true });
const folder = mkdtempSync(`${ROOT}shots/commands-`);
const node = (args, input) => spawnSync(process.execPath, args, { cwd: folder, input, encoding: "utf8" });
const run = (args, input) => node(["main.mjs", ...args], input);
const write = (name, content) => writeFileSync(join(folder, name), content);
const read = (name) => readFileSync(join(folder, name), "utf8");

beforeAll(async () => {
  const source = MANIFEST.bin["babylon-ocean"].replace("dist/", "src/").replace(/\.js$/, ".ts");
  await bundle({ entryPoints: [source], outfile: join(folder, "main.mjs"), platform: "node", format: "esm", packages: "external" });
  write("cube.txt", COORDINATES);
  write("patrol boat.objdata", OBJECT_FILE);
});
afterAll(() => rmSync(folder, { recursive: true }));

test("the formats need no Babylon, and load their decoders only on demand", async () => {
  const { metafile } = await bundle({ entryPoints: [ENTRY_POINTS["babylon-ocean/formats"]], write: false, metafile: true, format: "esm", packages: "external" });
  const imports = Object.values(metafile.outputs)[0].imports.map(({ path, kind }) => `${kind} ${path}`);
  const onDemand = ["delaunator", "fast-png", "geotiff", "h5wasm", "netcdfjs"].map((name) => `dynamic-import ${name}`);
  expect([...new Set(imports)].sort()).toEqual([...onDemand, "import-statement earcut", "import-statement fflate"]);
});

test("addnorm writes to a file, or from standard input to standard output", () => {
  expect(run(["addnorm", "cube.txt", "cube.objdata"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(read("cube.objdata")).toBe(AddNormals(COORDINATES));
  expect(run(["addnorm", "-"], COORDINATES).stdout).toBe(AddNormals(COORDINATES));
});

sweep("objmaker's module passes strict type checks, and builds the mesh that the loader does", async () => {
  expect(run(["objmaker", "patrol boat.objdata", "boat.ts"]).status).toBe(0);
  const strict = ["--ignoreConfig", "--noEmit", "--strict", "--noUncheckedIndexedAccess", "--skipLibCheck", "--module", "nodenext", "--target", "es2022"];
  expect(node([`${ROOT}node_modules/typescript/bin/tsc`, ...strict, "boat.ts"]).stdout).toBe("");
  const { CreatePatrolBoat } = await import(join(folder, "boat.ts"));
  const engine = new NullEngine();
  for (const useRightHandedSystem of [false, true]) {
    const scene = Object.assign(new Scene(engine), { useRightHandedSystem });
    const summary = (mesh) => ({
      name: mesh.name,
      triangles: trianglesOf(mesh)
        .map(({ points, normals, area }) => JSON.stringify([points.sort(), normals.map((normal) => normal.map(Math.fround)).sort(), area]))
        .sort(),
      parts: mesh.subMeshes.map((part) => [part.indexCount, part.getMaterial().diffuseColor, part.getMaterial().specularPower]),
    });
    expect(summary(CreatePatrolBoat(scene))).toEqual(summary(CreateShipObjectMesh("patrol boat", ReadShipObject(OBJECT_FILE), scene)));
  }
  engine.dispose();
});

test("a name stays text in the module", async () => {
  const name = '2nd "ship"); */ throw `${1}`\n//';
  write("odd.ts", MakeShipModule(OBJECT_FILE, name));
  const [create] = Object.values(await import(join(folder, "odd.ts")));
  const engine = new NullEngine();
  expect(create(new Scene(engine)).name).toBe(name);
  engine.dispose();
});

test("an unknown material names its file and line and writes nothing, until --materials supplies it", () => {
  write("teak.objdata", OBJECT_FILE.replace("gold", "Teak"));
  const failed = run(["objmaker", "teak.objdata", "teak.ts"]);
  expect(failed).toMatchObject({ status: 1, stderr: expect.stringMatching(/teak.objdata: object file, line 14: there is no material "Teak"/) });
  expect(existsSync(join(folder, "teak.ts"))).toBe(false);
  write("materials.json", '\ufeff{ "teak": { "diffuse": [0.5, 0.375, 0.25] } }');
  expect(run(["objmaker", "teak.objdata", "--materials", "materials.json"]).stdout).toContain("[0.5,0.375,0.25]");
});

test.each([
  [["addnorm", "cube.txt", "./cube.txt"], 1, /would overwrite the input/],
  [["addnorm", "absent.txt"], 1, /absent.txt: there is no such file/],
  [["addnorm"], 2, /takes an input file.*Usage/s],
  [["float", "cube.txt"], 2, /no command "float"/],
  [["addnorm", "cube.txt", "--fast"], 2, /--fast/],
])("%j fails with a message", (args, status, message) => {
  expect(run(args)).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(read("cube.txt")).toBe(COORDINATES);
});
