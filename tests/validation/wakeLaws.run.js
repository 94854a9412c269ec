import { report, reportAtMost } from "../support/report.js";
import { DESTROYER, frameRateDifference, LAUNCH, measureKelvin, TRAWLER } from "../support/wakes.js";

for (const hull of [LAUNCH, TRAWLER, DESTROYER]) {
  for (const speed of [5, 10, 15]) {
    const { peak, edge, ahead, wavelengthRatio } = measureKelvin(hull, speed);
    const name = `${hull.length} m at ${speed} m/s`;
    report(`${name}, half-angle of the highest waves ${peak.join(", ")}; of the edge ${edge.join(", ")}; highest water ahead`, ahead, "m");
    reportAtMost(`${name}, furthest from 19.5°`, Math.max(...[...peak, ...edge].map((angle) => Math.abs(angle - 19.5))), 2, "°");
    reportAtMost(`${name}, error in the transverse wavelength`, 100 * Math.abs(wavelengthRatio - 1), 5, "%");
  }
}
// The second pair's frames do not fall on the track's grid.
for (const rates of [[20, 144], [17, 61]]) {
  reportAtMost(`greatest difference between ${rates.join(" and ")} frames a second`, 1000 * frameRateDifference(rates).difference, 5, "mm");
}
