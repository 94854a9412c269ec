import type { OceanSystem } from "babylon-ocean";

/** One thing about the weather that has a slider and a place in the address. */
export interface Knob {
  key: string;
  label: string;
  unit: string;
  minimum: number;
  maximum: number;
  step: number;
  read(ocean: OceanSystem): number;
  write(ocean: OceanSystem, value: number, duration: number): void;
}

const DEGREE = Math.PI / 180;
/** Whatever else set the wind sea gives way to the Beaufort table. */
const FROM_TABLE = { seaState: null, windSpeed: null, significantHeight: null, peakPeriod: null, spectrum: null, phillips: null };

export const KNOBS: Knob[] = [
  {
    key: "beaufort", label: "Beaufort", unit: "", minimum: 0, maximum: 12, step: 0.1,
    // The scale is defined by v = 0.836 B^1.5.
    read: ({ model }) => model.options.beaufort ?? (model.conditions.windSpeed / 0.836) ** (2 / 3),
    write: (ocean, beaufort, duration) => ocean.setSea({ ...FROM_TABLE, beaufort }, { duration }),
  },
  {
    key: "wind", label: "Wind to", unit: "°", minimum: 0, maximum: 360, step: 1,
    read: ({ model }) => ((((model.options.windDirection ?? 0) / DEGREE) % 360) + 360) % 360,
    write: (ocean, degrees, duration) => ocean.setSea({ windDirection: degrees * DEGREE }, { duration }),
  },
  {
    key: "choppiness", label: "Chop", unit: "", minimum: 0, maximum: 2, step: 0.05,
    read: ({ model }) => model.options.choppiness ?? 1,
    write: (ocean, choppiness, duration) => ocean.setSea({ choppiness }, { duration }),
  },
  {
    key: "tide", label: "Tide", unit: " m", minimum: -2, maximum: 2, step: 0.1,
    read: ({ model }) => model.options.level ?? 0,
    write: (ocean, level, duration) => ocean.setSea({ level }, { duration }),
  },
  {
    key: "cloud", label: "Cloud", unit: "", minimum: 0, maximum: 1, step: 0.01,
    read: (ocean) => ocean.cloudCover,
    write: (ocean, cover) => void (ocean.cloudCover = cover),
  },
  {
    key: "rain", label: "Rain", unit: " mm/h", minimum: 0, maximum: 60, step: 1,
    read: (ocean) => ocean.rain,
    write: (ocean, rain) => void (ocean.rain = rain),
  },
];
