import { ShipParticulars as FLEET } from "babylon-ocean/fleet";
import { leakOverLaw, manoeuvre, sailAt, SAVITSKY, savitskyRun } from "../support/boats.js";
import { report, reportAtMost } from "../support/report.js";
import { DEGREE } from "../support/ships.js";

for (const [thrust, speed, trim] of SAVITSKY) {
  const found = savitskyRun(thrust);
  reportAtMost(`Savitsky's hull, ${found.speed.toFixed(1)} for ${speed} m/s`, 100 * Math.abs(found.speed / speed - 1), 10, "%");
  reportAtMost(`its trim, ${found.trim.toFixed(2)}° for ${trim}°`, Math.abs(found.trim - trim), 1, "°");
}
for (const kind of ["frigate", "tanker"]) {
  const { speed, advance, tacticalDiameter, turningSpeed, stop } = manoeuvre(FLEET[kind]);
  report(`${kind} at ${speed.toFixed(1)} m/s, share of that kept in a turn`, turningSpeed, "");
  reportAtMost(`${kind}, advance`, advance, 4.5, "lengths");
  reportAtMost(`${kind}, tactical diameter`, tacticalDiameter, 5, "lengths");
  reportAtMost(`${kind}, crash stop`, stop, 15, "lengths");
}
for (const kind of ["speedboat", "jetSki"]) report(`${kind}, top speed`, manoeuvre(FLEET[kind]).speed, "m/s");
for (const degrees of [0, 45, 90, 180]) {
  const { speed, heel, upwind } = sailAt(degrees);
  report(`yacht ${degrees}° off a wind of 7 m/s, heeling ${(heel / DEGREE).toFixed(0)}°, gains ${upwind.toFixed(0)} m to windward in 80 s`, speed, "m/s");
}
const leak = leakOverLaw(FLEET.frigate, { x: 6, y: -3, z: 20 }, 2, "forces");
reportAtMost("a leak, off Torricelli's law", 100 * Math.abs(leak - 1), 20, "%");
