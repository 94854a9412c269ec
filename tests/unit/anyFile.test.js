import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { ApplyOceanPreset, LoadOceanPreset, SaveOceanPreset } from "babylon-ocean";
import { CreateShipObjectMesh } from "babylon-ocean/fleet";
import * as Formats from "babylon-ocean/formats";
import { Coast, SeaModel } from "babylon-ocean/model";
import fc from "fast-check";
import { zipSync } from "fflate";
import { ROOT } from "../../scripts/entryPoints.js";
import { BATHYMETRY_OPTIONS } from "../../src/formats/bathymetry/bathymetry.js";
import { anyOptions, nonFinite, propertyRuns, spoiled, unlessRefused } from "../support/arbitraries.js";
import { COMPONENTS, COVE, createProps } from "../support/components.js";
import { measureWorld } from "../support/measureWorld.js";
import { geoTiff } from "../support/savedFiles.js";
import { CUBE_FACES, OBJECT_FILE, polygonText } from "../support/shipFiles.js";
import { headlessOcean } from "../support/ships.js";
import { testFirst } from "../support/sweeps.js";

const ESRI = "ncols 3\nnrows 2\nxllcorner 995\nyllcorner 1995\ncellsize 10.0\nNODATA_value -99\n1.5 -99 -3.125\n4 -5.25 -6\n";
const POINTS = "x y z\n1000 2010 1.5\n1020 2010 -3.125\n1000 2000 4\n1010 2000 -5.25\n1020 2000 -6\n";
const SCATTERED = "lon,lat,depth\n-75.751,36.18,2\n-75.743,36.183,7.5\n-75.747,36.189,4\n-75.74,36.1871,9\n";
const PROFILE = "x z\n0 -4.125\n100 -1\n120 1\n130 2.5\n";
const TIFF = geoTiff({ columns: 3, rows: 2, values: [1.5, NaN, -3.125, 4, -5.25, -6], scale: [10, 10, 0], tiePoint: [0, 0, 0, 995, 2015, 0], keys: { 1024: 1 } });
const NET_CDF = readFileSync(`${ROOT}/tests/fixtures/seabeds/uneven.nc`);
const BUOY = "#YY  MM DD hh mm .1000 .1100 .1200\n2021 03 04 05 50 1.250 2.500 0.750\n2021 03 04 06 50 0.10 25.0 0.20\n";
const LIVE_BUOY = "#YY  MM DD hh mm Sep_Freq  < spec_1 (freq_1) ... >\n2021 03 04 05 50 9.999 1.25 (0.100) 2.5 (0.110) 0.75 (0.120)\n";
const COORDINATES = `Material\ngold\nInside-Pt\n0 0 0\nArea\n${CUBE_FACES.slice(1, 4).map((face) => polygonText("vnorm", face)).join("")}Halt\n`;
const WORDS = ["", "0", "-0", "-1", "1e308", "-1e308", "1e999", "1e-320", "999999999", "4096", "NaN", "Infinity", "0x10", "1,5", "MM", "\n", '"', "(", "#", "\0", "__proto__", "constructor", "\u{1F30A}"];

const bytesOf = (file) => (typeof file === "string" ? new TextEncoder().encode(file) : new Uint8Array(file));
const upTo = (count, item) => fc.array(item, { minLength: 1, maxLength: count });

/** A file with a few words or lines changed, or with bytes changed or lost, packed or not. */
function damaged(file) {
  const forms = [bytesOf(file), gzipSync(bytesOf(file)), zipSync({ "file.txt": bytesOf(file) }, { mtime: 1e12 })];
  const bytes = fc.tuple(fc.constantFrom(0, 0, 1, 2), upTo(3, fc.tuple(fc.nat(), fc.constantFrom(0, 1, 8, 127, 128, 255))), fc.option(fc.nat(), { freq: 2 })).map(([form, changes, cut]) => {
    const copy = Uint8Array.from(forms[form]);
    for (const [at, byte] of changes) copy[at % copy.length] = byte;
    return cut === null ? copy : copy.slice(0, cut % copy.length);
  });
  if (typeof file !== "string") return bytes;
  const edited = (pieces, edit) => upTo(3, fc.tuple(fc.nat(pieces.length - 1), edit)).map((edits) => edits.reduce((all, [at, text]) => all.with(at, text), pieces));
  const words = edited(file.split(/(?<=[\s,(])/), fc.constantFrom(...WORDS)).map((pieces) => pieces.map((piece) => (WORDS.includes(piece) ? `${piece} ` : piece)).join(""));
  const lines = edited(file.split("\n"), fc.constantFrom("", ...file.split("\n"))).map((pieces) => pieces.join("\n"));
  return fc.oneof(words, words, words, lines, bytes);
}

async function expectFiniteOrRefused(runs, input, read) {
  const outcomes = new Set();
  const check = async (given) => {
    const result = await unlessRefused(() => read(given));
    outcomes.add(result === undefined ? "refused" : "read");
    expect(nonFinite(result)).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(input, check), propertyRuns(runs));
  expect([...outcomes].sort()).toEqual(["read", "refused"]);
}

describe("a damaged file gives finite results or a clear error", () => {
  const options = fc.oneof(fc.constant({}), anyOptions(BATHYMETRY_OPTIONS));
  // NaN marks a gap.
  const withoutGaps = (grid) => ({ ...grid, elevations: grid.elevations.find((height) => Math.abs(height) === Infinity) });

  test.each([["ESRI ASCII", ESRI], ["a grid of points", POINTS], ["soundings", SCATTERED], ["GeoTIFF", TIFF], ["netCDF", NET_CDF]])("%s", (_, file) =>
    expectFiniteOrRefused(150, fc.tuple(damaged(file), options), async ([content, given]) => withoutGaps(await Formats.ReadBathymetryAsync(content, given))),
  );

  test("a coast", () =>
    expectFiniteOrRefused(60, fc.oneof(damaged(ESRI), damaged(PROFILE)), async (content) => {
      const sea = new SeaModel({ beaufort: 0 });
      const coast = new Coast(sea, await Formats.ReadCoastAsync(content, { useRightHandedSystem: false }));
      return [Math.max(coast.getGroundAt(0, 0), -1e9)];
    }));

  test("a beach profile", () => expectFiniteOrRefused(150, fc.tuple(damaged(PROFILE), options), ([content, given]) => Formats.ReadBeachProfile(content, given)));

  test.each([["past", BUOY], ["live", LIVE_BUOY]])("a buoy's %s spectra", (_, file) => {
    const directions = fc.oneof(fc.constant({}), fc.record({ alpha1: damaged(file), r1: damaged(file) }));
    return expectFiniteOrRefused(150, fc.tuple(damaged(file), directions), ([content, given]) => Formats.ReadNdbcSpectra(content, given).map((record) => ({ ...record, time: +record.time })));
  });

  test("a ship's object file", () => {
    const scene = headlessOcean().getScene();
    return expectFiniteOrRefused(150, damaged(OBJECT_FILE), (content) => {
      const object = Formats.ReadShipObject(content);
      const mesh = CreateShipObjectMesh("ship", object, scene);
      const drawn = ["position", "normal"].map((kind) => mesh.getVerticesData(kind));
      mesh.dispose(false, true);
      return [object, drawn, Formats.ReadShipObject(Formats.WriteShipObject(object)), Formats.MakeShipModule(content)];
    });
  });

  test("an object file that is given normals", () => expectFiniteOrRefused(150, damaged(COORDINATES), (content) => Formats.ReadShipObject(Formats.AddNormals(content))));
});

describe("spoiled JSON gives finite results or a clear error", () => {
  function createWorld() {
    const ocean = headlessOcean({ waves: [{ height: 1, period: 6, direction: 0 }] });
    const props = createProps(ocean.getScene());
    const names = ["ShipMotion", "WakeSequencer", "WaterDisturbances", "SeaSunLight"];
    return { ocean, ...Object.fromEntries(names.map((name) => [name, COMPONENTS[name](ocean, props, name === "ShipMotion" ? { speed: 6 } : undefined)])) };
  }

  const saved = createWorld();
  const host = COMPONENTS.OceanHost(saved.ocean);
  COMPONENTS.SurfZone(saved.ocean, {}, { bathymetry: { ...COVE.bathymetry, cellSize: 30 } });
  saved.ocean.setSea({ level: 0.2 }, { duration: 20 });
  host.advanceTo(2);
  saved.WaterDisturbances.addSplash({ x: 0, z: -30 });

  /** A refusal must leave a world that still runs, so the world is measured either way. */
  const inWorld = (load) => async (stored) => {
    const world = createWorld();
    const isRead = await unlessRefused(() => ((world.ocean = load(world, stored) ?? world.ocean), true));
    for (const seconds of [0.05, 0.4]) world.ocean.step(seconds);
    expect(nonFinite(measureWorld(world.ocean))).toEqual([]);
    world.ocean.getScene().dispose();
    return isRead;
  };
  const fixture = (name) => JSON.parse(readFileSync(`${ROOT}tests/fixtures/${name}.json`, "utf8"));

  test("a sea's snapshot", () =>
    expectFiniteOrRefused(60, spoiled(saved.ocean.model.serialize()), (stored) => {
      const sea = SeaModel.Parse(stored);
      return [-40, -30, 0].map((z) => sea.getHeightAt(1, z));
    }));

  testFirst(2, [
    ["a ship's state", saved.ShipMotion.serializeState(), (world, stored) => world.ShipMotion.restoreState(stored)],
    ["a wake's state", saved.WakeSequencer.serializeState(), (world, stored) => world.WakeSequencer.restoreState(stored)],
    ["a preset with state", SaveOceanPreset(saved.ocean, { withState: true }), (world, stored) => ApplyOceanPreset(world.ocean, stored)],
    ["a preset for a new ocean", { ...fixture("preset-1"), components: [] }, (world, stored) => LoadOceanPreset(stored, world.ocean.getScene())],
    ["a host's update", host.snapshot(), (world, stored) => COMPONENTS.OceanReplica(world.ocean).receive(stored)],
  ])("%s", (_, stored, load) => expectFiniteOrRefused(30, spoiled(stored), inWorld(load)));
});
