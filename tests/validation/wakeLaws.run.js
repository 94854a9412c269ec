import { michellWave, ourWave } from "../support/michell.js";
import { report, reportAtMost } from "../support/report.js";
import { DESTROYER, frameRateDifference, LAUNCH, measureKelvin, TRAWLER } from "../support/wakes.js";

for (const hull of [LAUNCH, TRAWLER, DESTROYER]) {
  for (const speed of [5, 10, 15]) {
    const { peak, edge, theory, offTheory, ahead, wavelengthRatio } = measureKelvin(hull, speed);
    const name = `${hull.length} m at ${speed} m/s`;
    report(`${name}, half-angle of the highest waves ${peak.join(", ")}; of the edge ${edge.join(", ")}; highest water ahead`, ahead, "m");
    report(`${name}, highest waves off Rabaud and Moisy's estimate of ${theory.toFixed(1)}°`, offTheory, "°");
    reportAtMost(`${name}, widest edge`, Math.max(...edge), 21.5, "°");
    reportAtMost(`${name}, error in the transverse wavelength`, 100 * Math.abs(wavelengthRatio - 1), 5, "%");
  }
}
for (const froude of [0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.7, 0.8]) {
  const ratio = ourWave(froude) / michellWave(froude);
  reportAtMost(`Wigley's hull at a Froude number of ${froude}, ${ratio.toFixed(2)} of Michell's wave`, 100 * Math.abs(ratio - 1), 30, "%");
}
// The second pair's frames do not fall on the track's grid.
for (const rates of [[20, 144], [17, 61]]) {
  reportAtMost(`greatest difference between ${rates.join(" and ")} frames a second`, 1000 * frameRateDifference(rates).difference, 5, "mm");
}
