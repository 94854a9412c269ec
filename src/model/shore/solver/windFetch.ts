import { GRAVITY, smoothstep } from "../../math.js";
import type { Water } from "./job.js";

/** The wind is followed in three directions, as (offset, weight), for the spread of the waves that it raises. */
const FANS = [
  [-0.45, 0.3],
  [0, 0.4],
  [0.45, 0.3],
];
/** JONSWAP's fetch-limited height is this × U √(F / g) (Hasselmann et al. 1973). */
const GROWTH = 0.0016;
/** A beach shelters the directions in which it is seen, out of about this angle to each side. */
const SEA_HALF_ANGLE = 0.5;

export interface WindFetch {
  /** The share of the directions upwind in which there is open sea. */
  open: Float32Array;
  /** Of the waves that the wind has raised since the land in the other directions. */
  variance: Float32Array;
  /** Before a beach, how far the waves that leave it have been replaced by those that pass its ends. */
  exposure: Float32Array;
}

function findExposure({ us, vs, isBeach, isDry, length }: Water): Float32Array {
  const exposure = new Float32Array(isDry.length);
  const shoreRow = vs.findIndex((_, row) => isDry[row * us.length] === 1);
  const shore = vs[shoreRow < 0 ? vs.length - 1 : shoreRow];
  for (let row = 0; isBeach && row < vs.length && vs[row] < shore; row++) {
    const distance = shore - vs[row];
    const hidden = Math.tanh(Math.atan(length / 2 / distance) / SEA_HALF_ANGLE) * smoothstep(1, 0.3, distance / (shore - vs[0]));
    exposure.fill(1 - hidden, row * us.length, (row + 1) * us.length);
  }
  return exposure;
}

/** What lies upwind of each node, by first-order upwind sweeps. */
export function findWindFetch(water: Water): WindFetch {
  const { us, vs, isDry, inside, isBeach, windAngle, windSpeed } = water;
  const columns = us.length;
  const rows = vs.length;
  const [open, variance, clear, fetch] = Array.from({ length: 4 }, () => new Float32Array(isDry.length));
  const variancePerMetre = (GROWTH * windSpeed) ** 2 / GRAVITY / 16;
  for (const [offset, weight] of FANS) {
    const [along, across] = [Math.sin(windAngle + offset), Math.cos(windAngle + offset)];
    const [side, end] = [along >= 0 ? 1 : -1, across >= 0 ? 1 : -1];
    for (let j = 0, row = end > 0 ? 0 : rows - 1; j < rows; j++, row += end) {
      for (let i = 0, column = side > 0 ? 0 : columns - 1; i < columns; i++, column += side) {
        const node = row * columns + column;
        // Beyond a side the coast goes on unchanged, unless it has gone over to the open sea.
        if (isDry[node] === 1 || j === 0 || (i === 0 && !isBeach && inside[node] === 0)) {
          clear[node] = 1 - isDry[node];
          fetch[node] = 0;
        } else {
          const alongRate = i === 0 || columns === 2 ? 0 : along / (us[column] - us[column - side]);
          const acrossRate = Math.abs(across / (vs[row] - vs[row - end])) + 1e-9;
          const share = alongRate / (alongRate + acrossRate);
          const a = i === 0 ? node : node - side;
          const b = node - end * columns;
          clear[node] = clear[b] + share * (clear[a] - clear[b]);
          fetch[node] = fetch[b] + share * (fetch[a] - fetch[b]) + (1 - clear[node]) / (alongRate + acrossRate);
        }
        open[node] += weight * clear[node];
        variance[node] += weight * variancePerMetre * fetch[node];
      }
    }
  }
  const exposure = findExposure(water);
  for (let node = 0; node < open.length; node++) open[node] += (1 - open[node]) * (isBeach ? exposure[node] : 1 - inside[node]);
  return { open, variance, exposure };
}
