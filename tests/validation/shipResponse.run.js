// Compares running ships with the response tables of ShipX. With --plot, it redraws the manual's plots.
import { readFileSync } from "node:fs";
import { ROOT } from "../../scripts/entryPoints.js";
import { report, reportAtMost } from "../support/report.js";
import { G, regularResponse } from "../support/ships.js";
import { writeSvgPlot } from "../support/svgPlot.js";

const folder = process.argv.slice(2).find((argument) => !argument.startsWith("--"));
if (!folder) throw new Error("Give the folder of validation data, which holds ships/.");

function readShip(file, name) {
  const text = readFileSync(`${folder}/ships/${file}_particulars.txt`, "utf8");
  const figure = (label) => Number(text.split("\n").find((line) => line.startsWith(label)).match(/-?[\d.]+(?=\*?\s*$)/)[0]);
  const rows = readFileSync(`${folder}/ships/${file}_rao.csv`, "utf8").trim().split("\n").slice(1).map((line) => line.split(",").map(Number));
  return {
    name,
    hull: {
      length: figure("Length between"),
      beam: figure("Breadth"),
      draft: figure("Draught"),
      blockCoefficient: figure("Block"),
      waterplaneCoefficient: figure("Water plane"),
      metacentricHeight: figure("Transverse metacentric"),
      rollGyrationRadius: figure("Roll radius"),
      pitchGyrationRadius: figure("Pitch radius"),
    },
    table: rows.map(([speed, heading, omega, surge, sway, heave, roll, pitch]) => ({ speed, heading, omega, surge, sway, heave, roll, pitch })),
  };
}

/** The table's rows from 0.5 to 4 ship lengths, each with the response of a running ship. Pitch is per wave slope. */
function compare({ hull, table }, speed, heading) {
  return table
    .filter((row) => Math.abs(row.speed - speed) < 0.01 && row.heading === heading)
    .map((row) => ({ row, lengths: (2 * Math.PI * G) / row.omega ** 2 / hull.length }))
    .filter(({ lengths }) => lengths >= 0.495 && lengths <= 4)
    .map(({ row, lengths }) => {
      const ours = regularResponse(hull, { omega: row.omega, speed, from: (heading * Math.PI) / 180 });
      const pair = (motion, per = 1) => [row[motion] / per, ours[motion].gain / per];
      return { lengths, heave: pair("heave"), pitch: pair("pitch", ours.wavenumber), surge: pair("surge"), sway: pair("sway") };
    });
}

const rmsError = (points, motion) => Math.sqrt(points.reduce((sum, point) => sum + (point[motion][1] - point[motion][0]) ** 2, 0) / points.length);
const curves = (reference, ours) => [
  { label: "ShipX", style: "points", points: reference },
  { label: "ShipMotion", points: ours },
];

const [s175, supply] = [readShip("s175", "S175"), readShip("supply", "Supply ship")];
const headPanels = [];
for (const [ship, speed, limit] of [[s175, 0, 0.12], [supply, 0, 0.12], [s175, 10.2889, 0.25]]) {
  const title = `${ship.name} ${speed ? "at 20 kn" : "at rest"}, head seas`;
  const points = compare(ship, speed, 0);
  for (const [motion, label] of [["heave", "Heave / wave amplitude"], ["pitch", "Pitch / wave slope"]]) {
    reportAtMost(`${title}, ${motion}, rms error`, rmsError(points, motion), limit);
    const series = curves(...[0, 1].map((side) => points.map((point) => [point.lengths, point[motion][side]])));
    headPanels.push({ title, x: { label: "Wavelength / ship length" }, y: { label, min: 0 }, series, legend: "bottom-right" });
  }
  report(`${title}, surge, rms error`, rmsError(points, "surge"));
}

for (const [ship, speed, heading] of [[s175, 5.14444, 0], [s175, 10.2889, 40], [s175, 5.14444, 180], [s175, 0, 90], [supply, 0, 50], [supply, 0, 90]]) {
  const points = compare(ship, speed, heading);
  const title = `${ship.name} at ${Math.round(speed / 0.5144)} kn, waves ${heading}° off the bow`;
  for (const motion of ["heave", heading === 90 ? "sway" : "pitch"]) report(`${title}, ${motion}, rms error`, rmsError(points, motion));
}

const rollPanels = [s175, supply].map(({ name, hull, table }) => {
  const peakOf = (points) => points.reduce((best, point) => (point[1] > best[1] ? point : best));
  const inDegrees = (roll) => (roll * 180) / Math.PI;
  const reference = table.filter((row) => row.speed === 0 && row.heading === 90).map((row) => [(2 * Math.PI) / row.omega, inDegrees(row.roll)]);
  const [tabulated, tabulatedRoll] = peakOf(reference);
  const ours = Array.from({ length: 51 }, (_, i) => tabulated * (0.5 + 0.02 * i)).map((period) => [
    period,
    inDegrees(regularResponse(hull, { omega: (2 * Math.PI) / period, from: Math.PI / 2 }).roll.gain),
  ]);
  const [period, roll] = peakOf(ours);
  reportAtMost(`${name}, roll peaks at ${period.toFixed(1)} s against ${tabulated.toFixed(1)} s`, 100 * Math.abs(period / tabulated - 1), 10, "%");
  report(`${name}, peak roll over the table's`, roll / tabulatedRoll);
  const shown = reference.filter(([seconds]) => seconds >= ours[0][0] && seconds <= ours.at(-1)[0]);
  return { title: `${name} at rest, beam seas`, x: { label: "Wave period, s" }, y: { label: "Roll / wave amplitude, °/m", min: 0 }, series: curves(shown, ours) };
});

if (process.argv.includes("--plot")) {
  writeSvgPlot(`${ROOT}docs/images/ship-head-seas.svg`, headPanels, 2);
  writeSvgPlot(`${ROOT}docs/images/ship-roll.svg`, rollPanels, 2);
}
