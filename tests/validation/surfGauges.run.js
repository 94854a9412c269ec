// Wave heights across three measured beaches, and behind a shoal. With --plot, it also writes docs/images/surf-gauges.svg.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/entryPoints.js";
import { beach, randomSea, range, regularSea, rmsHeights, transect, waveHeights } from "../support/measureSurf.js";
import { reportAtMost } from "../support/report.js";
import { mean, rms } from "../support/statistics.js";
import { writeSvgPlot } from "../support/svgPlot.js";

const folder = process.argv.slice(2).find((argument) => !argument.startsWith("--"));
if (!folder) throw new Error("Give the folder of validation data, which holds surf/.");

function readTable(name) {
  const rows = readFileSync(join(folder, "surf", name), "utf8").trim().split(/\r?\n/);
  return rows.map((row) => row.trim().split(/[,\s]+/).map(Number)).filter((row) => !row.some(Number.isNaN));
}

const panel = (title, yLabel, model, measured) => ({
  title,
  x: { label: "distance seaward (m)" },
  y: { label: yLabel, min: 0 },
  legend: "bottom-right",
  series: [{ label: "getHeightAt", points: model }, { label: "measured", points: measured, style: "points" }],
});

/** `profile` and `gauges` are [distance seaward, value] at the measured scale; the sea runs `scale` times as large. */
function irregularCase(title, { profile, gauges, incident, period, angle, level, scale }) {
  const outermost = Math.max(...gauges.map(([distance]) => distance));
  const points = profile.filter(([distance]) => distance <= outermost).map(([distance, elevation]) => ({ distance: scale * distance, elevation: scale * elevation }));
  const depth = scale * level - Math.min(...points.map(({ elevation }) => elevation));
  const peakPeriod = period * Math.sqrt(scale);
  const heightsAt = (distances, seed) => {
    const sea = beach({ ...randomSea(Math.SQRT2 * scale * incident, peakPeriod, angle), depth, level: scale * level, seed }, { profile: points });
    return rmsHeights(sea, transect(distances.map((distance) => scale * distance)), peakPeriod).map((height) => height / scale);
  };
  const errors = [1, 2, 3].map((seed) => rms(heightsAt(gauges.map(([distance]) => distance), seed).map((height, i) => height - gauges[i][1])));
  reportAtMost(`${title}, rms error over the incident height, worst of 3 seeds`, (100 * Math.max(...errors)) / incident, 7, "%");
  const distances = range(Math.min(...gauges.map(([distance]) => distance)), outermost, 60);
  return panel(title, "rms wave height (m)", heightsAt(distances, 1).map((height, i) => [distances[i], height]), gauges);
}

function lstf() {
  const rows = readTable("lstf_waves.csv");
  const gauges = [...new Set(rows.map(([x]) => x))].map((x) => [x, mean(rows.filter((row) => row[0] === x).map((row) => row[3]))]);
  return irregularCase("LSTF basin", { profile: readTable("lstf_profile.csv"), gauges, incident: 0.19, period: 1.5, angle: Math.PI / 18, level: 0, scale: 20 });
}

function agate() {
  const shoreline = 1078;
  const seaward = ([x, value]) => [shoreline - x, value];
  const [profile, gauges] = ["agate_profile.csv", "agate_waves.csv"].map((name) => readTable(name).map(seaward));
  return irregularCase("Agate Beach", { profile, gauges, incident: 1.1149, period: 12.3448, angle: 0, level: 2.4503, scale: 1 });
}

function hansenSvendsen() {
  const [scale, slope, toeDepth] = [20, 0.0292, 0.36];
  const toe = toeDepth / slope;
  const gauges = readTable("hansen_svendsen_031041.txt").map(([x, height]) => [toe - x, height]);
  const period = 3.33 * Math.sqrt(scale);
  const profile = [-toe, toe].map((distance) => ({ distance: scale * distance, elevation: -scale * slope * distance }));
  const sea = beach({ ...regularSea(scale * 0.0411, period), depth: scale * toeDepth }, { profile });
  const distances = range(1, toe, 300);
  const model = waveHeights(sea, transect(distances.map((distance) => scale * distance)), period).map((height, i) => [distances[i], height / scale]);
  const peak = (points) => points.reduce((best, point) => (point[1] > best[1] ? point : best));
  reportAtMost("Hansen-Svendsen, error in the depth of breaking", 100 * Math.abs(peak(model)[0] / peak(gauges)[0] - 1), 15, "%");
  reportAtMost("Hansen-Svendsen, error in the height at breaking", 100 * Math.abs(peak(model)[1] / peak(gauges)[1] - 1), 20, "%");
  return panel("Hansen and Svendsen, plunging", "wave height (m)", model, gauges);
}

function berkhoff() {
  const [scale, height] = [20, 0.0464];
  const [cos, sin] = [Math.cos(Math.PI / 9), Math.sin(Math.PI / 9)];
  const bedAt = (x, y) => {
    const [u, v] = [x * cos - y * sin, x * sin + y * cos];
    const shoal = (u / 3) ** 2 + (v / 4) ** 2 < 1 ? 0.5 * Math.sqrt(1 - (u / 3.75) ** 2 - (v / 5) ** 2) - 0.3 : 0;
    return -0.45 + Math.max(5.82 + u, 0) / 50 + shoal;
  };
  const bathymetry = { size: 26 * scale, cellSize: 2, elevationAt: (x, z) => scale * bedAt(x / scale, z / scale) };
  const sea = beach({ ...regularSea(scale * height, Math.sqrt(scale), Math.PI / 2), depth: scale * 0.45 }, { bathymetry });
  const gauges = readTable("berkhoff_shoal.csv");
  const heights = waveHeights(sea, gauges.flatMap(([, x, y]) => [scale * x, scale * y]), Math.sqrt(scale)).map((found) => found / (scale * height));
  reportAtMost("Berkhoff's shoal, rms error over the incident height", rms(heights.map((found, i) => found - gauges[i][3])), 0.22);
  const [section] = gauges[0];
  const across = (values) => gauges.flatMap(([own, , y], i) => (own === section ? [[y, values[i]]] : []));
  const plot = panel("Berkhoff's shoal, 3 m behind its centre", "height over the incident", across(heights), across(gauges.map((row) => row[3])));
  return { ...plot, x: { label: "distance across (m)" } };
}

const panels = [lstf(), agate(), hansenSvendsen(), berkhoff()];
if (process.argv.includes("--plot")) writeSvgPlot(`${ROOT}docs/images/surf-gauges.svg`, panels);
