import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import { OceanSystem, SurfZone } from "babylon-ocean";
import { CreateShipObjectMesh } from "babylon-ocean/fleet";
import { ReadBathymetryAsync, ReadBeachProfile, ReadCoastAsync, ReadNdbcSpectra, ReadShipObject } from "babylon-ocean/formats";
import { SeaModel } from "babylon-ocean/model";
import { heightsAt } from "../support/measureSea.js";
import { report, reportAtMost } from "../support/report.js";
import { mean, scatter, standardDeviation } from "../support/statistics.js";

Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
const engine = new NullEngine();
const read = (path) => readFileSync(join(process.argv[2], path));
const worst = (errors) => Math.max(...errors.map(Math.abs));
const reportAnswers = (name, found, listed, limit, unit) =>
  reportAtMost(`${name}, worst difference from the listed answers`, worst(listed.map((answer, i) => found[i] - answer)), limit, unit);

const sample = ReadShipObject(read("ships/destroyer-sample.objdata"));
const triangles = CreateShipObjectMesh("sample", sample, new Scene(engine)).getTotalIndices() / 3;
reportAnswers(`printed object file, ${sample.polygons.length} polygons and ${triangles} triangles`, [sample.polygons.length, triangles], [43, 81], 0);

const buoyFiles = (density, ...others) => [
  gzipSync(read(`buoy/${density}`)),
  Object.fromEntries(["alpha1", "alpha2", "r1", "r2"].map((name, i) => [name, read(`buoy/${others[i]}`)])),
];
const realTime = ReadNdbcSpectra(...buoyFiles(...["data_spec", "swdir", "swdir2", "swr1", "swr2"].map((extension) => `41010.${extension}`)));
const historical = ReadNdbcSpectra(...buoyFiles(...[..."wdijk"].map((letter) => `41010${letter}2019part.txt`)));

// The summary is stamped ten minutes before the spectrum.
const summaries = String(read("buoy/41010.spec")).trim().split("\n").slice(2).map((line) => line.trim().split(/\s+/));
const timeOf = ([year, month, day, hour, minute]) => Date.UTC(year, month - 1, day, hour, +minute + 10);
const reported = new Map(summaries.map((words) => [timeOf(words), { height: +words[5], from: +words.at(-1) }]));
const heightErrors = realTime.map(({ time, significantHeight }) => significantHeight - reported.get(+time).height);
reportAtMost(`buoy 41010, ${realTime.length} heights against those reported, worst`, worst(heightErrors), 0.15, "m");
report("the same, rms", Math.sqrt(mean(heightErrors.map((error) => error ** 2))), "m");
const turns = realTime.map(({ time, densities, directions }) => {
  const turn = (directions[densities.indexOf(Math.max(...densities))] * 180) / Math.PI + 180 - reported.get(+time).from;
  return Math.abs(turn - 360 * Math.round(turn / 360));
});
reportAtMost("direction at the peak against that reported, median", turns.sort((a, b) => a - b)[turns.length >> 1], 5, "degrees");

const heights = historical.map(({ significantHeight }) => significantHeight);
const [oldest] = ReadNdbcSpectra(read("buoy/44004w2000.txt"));
reportAnswers("historical heights", [heights[0], Math.max(...heights), oldest.significantHeight], [1.902, 4.665, 1.289], 0.005, "m");

const played = [...realTime, ...historical].filter((_, i) => i % 10 === 0);
const measureHeight = (sea) => 4 * standardDeviation(heightsAt(sea, scatter(20_000, 12_000, 0, 0)));
const seaErrors = played.map((spectrum, seed) => measureHeight(new SeaModel({ spectrum, seed })) / spectrum.significantHeight - 1);
reportAtMost(`seas built from ${played.length} records, worst error in measured height`, 100 * worst(seaErrors), 5, "%");

async function summarise(name) {
  const { columns, rows, elevations, cellSize } = await ReadBathymetryAsync(read(`bathymetry/${name}`));
  const valid = elevations.filter((elevation) => !Number.isNaN(elevation)).sort();
  const corners = [0, columns - 1, (rows - 1) * columns, rows * columns - 1].map((cell) => elevations[cell]);
  return { size: [columns, rows], cell: [cellSize.x, cellSize.z], range: [valid[0], valid.at(-1)], corners, valid: valid.length };
}
const cairns = await summarise("cairns_crop.asc");
reportAnswers("Cairns", [cairns.size, cairns.cell, cairns.range, cairns.corners].flat(), [300, 300, 270.9, 270.9, -63, 1118, 586, -57, 111, -28], 0.005);
const florida = await summarise("noaa_crm_florida_offshore.asc");
// Three seconds of arc at 29.5° N, where a degree is 96.97 km east and 110.84 km north.
reportAnswers("Florida", [florida.cell, florida.corners].flat(), [96_970 / 1200, 110_840 / 1200, -684, -771, -622, -747], 0.02);
const australia = await summarise("western_australia_coast.tif");
reportAnswers("Western Australia", [australia.size, australia.valid, australia.range].flat(), [176, 180, 29_405, -17.054, 40.47], 0.0005);
const duck = await summarise("duck_frf_20150915.xyz");
reportAnswers("Duck", [duck.size, duck.cell, duck.range].flat(), [90, 120, 10, 10, -9.104, 4.259], 0.0005);
const { profile, shoreline, seaward } = ReadBeachProfile(read("bathymetry/lip11d_1c_profile.csv"));
const crest = profile.findLast(({ elevation }, i) => elevation > profile[i - 1]?.elevation && elevation > -1.5);
reportAnswers("flume profile's bar", [crest.elevation, shoreline + seaward * crest.distance], [-0.83, 135], 0.005, "m");

/** Waves that break in a minute of a 1.5 m swell. */
async function findSurf(name, direction, useRightHandedSystem) {
  const scene = Object.assign(new Scene(engine), { useRightHandedSystem });
  const ocean = new OceanSystem("sea", scene, { beaufort: 0, swells: [{ significantHeight: 1.5, peakPeriod: 10, direction }], autoUpdate: false });
  const seabed = await ReadCoastAsync(read(`bathymetry/${name}`), scene);
  const surf = new SurfZone("coast", ocean, seabed);
  const { columns, rows, cellSize } = seabed.bathymetry;
  surf.areaOfInterest = { x: 0, z: 0, radius: 2000 };
  const breaks = [];
  surf.onWaveBreakObservable.add(({ position: { x, z }, depth }) => {
    const isSurveyed = Math.abs(x) <= ((columns - 1) * cellSize.x) / 2 && Math.abs(z) <= ((rows - 1) * cellSize.z) / 2;
    breaks.push({ east: x, north: useRightHandedSystem ? -z : z, depth, isSurveyed });
  });
  await ocean.whenReadyAsync();
  for (let step = 0; step < 120; step++) ocean.step(0.5);
  scene.dispose();
  return breaks;
}
// Duck faces east and Western Australia west.
for (const [name, direction] of [["duck_frf_20150915.xyz", -Math.PI / 2], ["western_australia_coast.tif", Math.PI / 2]]) {
  for (const isRightHanded of [false, true]) {
    const all = await findSurf(name, direction, isRightHanded);
    const breaks = all.filter(({ isSurveyed }) => isSurveyed);
    const [east, north, depth] = ["east", "north", "depth"].map((field) => mean(breaks.map((each) => each[field])));
    const where = `${breaks.length} breaks round ${Math.round(east)} m east and ${Math.round(north)} m north`;
    // No single wave of this sea is over 3 m high, and such a wave breaks in 3 / 0.78 m of water.
    reportAtMost(`${name}, ${isRightHanded ? "right" : "left"}-handed, ${where}, mean depth`, depth, 3.85, "m");
    report("breaks beyond the file's edge in over 10 m of water", all.filter((each) => !each.isSurveyed && each.depth > 10).length);
  }
}
engine.dispose();
