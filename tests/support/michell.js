// Wigley's hull: Michell's integral for its waves, summed directly, and the same cut through our own wake.
import { WakeSequencer } from "babylon-ocean";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { G, headlessOcean } from "./ships.js";

export const WIGLEY = { length: 100, beam: 10, draft: 6.25, blockCoefficient: 4 / 9, waterplaneCoefficient: 2 / 3 };

/** The greatest fall or rise between two turning points in a row. */
function highestWave(heights) {
  const turns = heights.filter((height, i) => (height - heights[i - 1]) * (heights[i + 1] - height) < 0);
  return Math.max(...turns.slice(1).map((height, i) => Math.abs(height - turns[i])));
}

const cut = (froude, length) => Array.from({ length: 1200 }, (_, i) => (i / 1200) * length * (6 + 14 * froude));

/** Crest to trough, one length abeam. */
export function michellWave(froude, { length, beam, draft } = WIGLEY) {
  const k0 = 1 / (froude * froude * length);
  const step = 0.002;
  const waves = Array.from({ length: 6000 }, (_, i) => {
    const tangent = (i - 2999.5) * step;
    const secant = Math.hypot(1, tangent);
    const [along, down] = [(k0 * secant * length) / 2, k0 * secant * secant * draft];
    const waterline = (2 * length * (Math.sin(along) - along * Math.cos(along))) / along ** 3;
    const section = draft * (1 / down - 2 / down ** 3 + (2 * Math.exp(-down) * (down + 1)) / down ** 3);
    return { tangent, secant, amplitude: ((k0 * secant) ** 2 * beam * waterline * section * step) / Math.PI };
  });
  return highestWave(cut(froude, length).map((x) => waves.reduce((sum, w) => sum + w.amplitude * Math.sin(k0 * w.secant * (x - length * w.tangent)), 0)));
}

export function ourWave(froude, hull = WIGLEY) {
  const ocean = headlessOcean();
  const node = new TransformNode("hull", ocean.getScene());
  new WakeSequencer("wake", ocean, node, { hull, duration: 600, spray: 0 });
  const speed = froude * Math.sqrt(G * hull.length);
  for (let step = 0; step < 1600; step++) {
    node.position.z += 0.5 * speed;
    ocean.step(0.5);
  }
  const heights = cut(froude, hull.length).map((x) => ocean.getHeightAt(hull.length, node.position.z - x));
  ocean.getScene().dispose();
  return highestWave(heights);
}
