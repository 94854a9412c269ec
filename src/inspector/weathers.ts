import { SEA_OPTIONS, type SeaChanges, type SeaOptions } from "../model/seaOptions.js";

/** Starting points for tuning. Each swell runs with the wind, turned by its own direction. */
export const WEATHERS: Readonly<Record<string, SeaOptions>> = {
  "Glassy calm": { beaufort: 0.5 },
  "Light breeze": { beaufort: 2 },
  "Long swell": { beaufort: 2, swells: [{ significantHeight: 1.8, peakPeriod: 13, direction: 0 }] },
  "Trade wind": { beaufort: 5, swells: [{ significantHeight: 1, peakPeriod: 10, direction: 0.4 }] },
  "Cross sea": { beaufort: 6, swells: [{ significantHeight: 2.5, peakPeriod: 11, direction: 1.4 }] },
  Gale: { beaufort: 8 },
  Storm: { beaufort: 10 },
};

/** These belong to the place or the game, not to the weather. */
const KEPT = ["style", "seed", "windDirection", "depth", "level", "current"];

/** The changes that give a sea one of the weathers, whatever it had before. */
export function changesFor(weather: SeaOptions, { windDirection = 0 }: SeaOptions): SeaChanges {
  const resets = Object.keys(SEA_OPTIONS).filter((name) => !KEPT.includes(name)).map((name) => [name, null]);
  const swells = weather.swells?.map((swell) => ({ ...swell, direction: swell.direction + windDirection })) ?? null;
  return { ...(Object.fromEntries(resets) as SeaChanges), ...weather, swells };
}
