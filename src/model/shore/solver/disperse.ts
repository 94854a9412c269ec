import { GRAVITY } from "../../math.js";
import type { Dispersion } from "./job.js";

const TABLE_SIZE = 2048;
/** The √(k₀ h) at which the table ends. Deeper water makes no difference. */
const DEEPEST = 4;

/** The linear dispersion relation at every depth, through a table by √(k₀ h). */
export function disperse(omega: number, depths: Float32Array, openDepth: number): Dispersion {
  const phaseRatios = new Float64Array(TABLE_SIZE + 2);
  const groupRatios = new Float64Array(TABLE_SIZE + 2);
  for (let i = 1; i < TABLE_SIZE + 2; i++) {
    const target = ((i * DEEPEST) / TABLE_SIZE) ** 2;
    let kh = target / Math.sqrt(Math.tanh(target));
    for (let step = 0; step < 3; step++) {
      const tanh = Math.tanh(kh);
      kh -= (kh * tanh - target) / (tanh + kh * (1 - tanh * tanh));
    }
    phaseRatios[i] = target / kh;
    groupRatios[i] = (target / kh) * (0.5 + kh / Math.sinh(2 * kh));
  }

  const deepWavenumber = (omega * omega) / GRAVITY;
  const count = depths.length;
  const wavenumber = new Float32Array(count);
  const groupSpeed = new Float32Array(count);
  let k = 0;
  let speed = 0;
  for (let node = 0; node <= count; node++) {
    const position = Math.min(Math.sqrt(deepWavenumber * (node < count ? depths[node] : openDepth)) / DEEPEST, 1) * TABLE_SIZE;
    const i = position | 0;
    k = deepWavenumber / (phaseRatios[i] + (position - i) * (phaseRatios[i + 1] - phaseRatios[i]));
    speed = (GRAVITY / omega) * (groupRatios[i] + (position - i) * (groupRatios[i + 1] - groupRatios[i]));
    if (node === count) break;
    wavenumber[node] = k;
    groupSpeed[node] = speed;
  }
  return { wavenumber, groupSpeed, openWavenumber: k, openGroupSpeed: speed };
}
