import { CLIMATE_DEFAULTS } from "../../blocks/thermal/oceanThermalBlock.js";
import type { XYZ } from "../../model/math.js";
import { flagOption, numberOption, required, type NumberOption, type OptionSchema } from "../../model/options/optionSchema.js";

/** Options of `ThermalView`. Each is also a live property. Temperatures are in °C. */
export interface ThermalViewOptions {
  /** Of the surface; 15 by default. */
  waterTemperature?: number;
  /** Also that of the horizon, and of a mesh that has been given none; 15 by default. */
  airTemperature?: number;
  /** What a clear zenith reads; -40 by default. Damp air is warmer. */
  skyTemperature?: number;
  /** How many kelvins warmer foam and spray are than the surface; 0.5 by default. */
  foamWarmth?: number;
  /** How many kelvins warmer the water is that a hull stirs up; -2 by default. */
  wakeWarmth?: number;
  /** How many kelvins full sun adds to a white solid that faces it; 5 by default. */
  sunWarmth?: number;
  /** Of the air, per kilometre; 0.2 by default. */
  extinction?: number;
  /** The temperature that is drawn mid-grey; 14 by default. */
  level?: number;
  /** The kelvins that would run from black to white at the contrast of mid-grey; 16 by default. */
  span?: number;
  /** Draws hot things black; false by default. */
  blackHot?: boolean;
}

export interface HotSpot {
  /** In the node's local space. */
  position: XYZ;
  /** In metres. The heat has fallen to 2 % at this distance. */
  radius: number;
  /** At its centre, in °C. */
  temperature: number;
}

/** How a solid looks in the infrared. */
export interface ThermalBody {
  /** In the shade, in °C. By default, the air's. */
  temperature?: number;
  /** 0.93 by default, which suits paint and sand. Bare metal has about 0.1, and mostly mirrors the sky and the sea. */
  emissivity?: number;
  /** Up to four funnels, engines or the like. */
  hotSpots?: HotSpot[];
}

export type ThermalSettings = Required<ThermalViewOptions>;

export const THERMAL_DEFAULTS: Readonly<ThermalSettings> = /* @__PURE__ */ Object.assign(
  { sunWarmth: 5, level: 14, span: 16, blackHot: false },
  CLIMATE_DEFAULTS,
);
export const DEFAULT_EMISSIVITY = 0.93;
export const MAX_HOT_SPOTS = 4;

export const THERMAL_OPTIONS: OptionSchema = {
  waterTemperature: numberOption(-5, 100, "°C", "Of the surface. Default 15."),
  airTemperature: numberOption(-60, 60, "°C", "Also that of the horizon, and of a mesh that has been given none. Default 15."),
  skyTemperature: numberOption(-120, 60, "°C", "What a clear zenith reads. It is never drawn warmer than the air. Default -40."),
  foamWarmth: numberOption(-20, 20, "K", "How much warmer foam and spray are than the surface. Default 0.5."),
  wakeWarmth: numberOption(-20, 20, "K", "How much warmer the water is that a hull stirs up. Default -2."),
  sunWarmth: numberOption(0, 60, "K", "What full sun adds to a white solid that faces it. Default 5."),
  extinction: numberOption(0, 50, "/km", "Of the air. Default 0.2."),
  level: numberOption(-100, 500, "°C", "The temperature that is drawn mid-grey. Default 14."),
  span: numberOption(0.1, 500, "K", "What would run from black to white at the contrast of mid-grey. Default 16."),
  blackHot: flagOption("Whether hot things are drawn black. Default false."),
};

const temperature = (description: string): NumberOption => numberOption(-200, 3000, "°C", description);
const coordinate = /* @__PURE__ */ required(numberOption(-Number.MAX_VALUE, Number.MAX_VALUE, "m", ""));

export const BODY_OPTIONS: OptionSchema = {
  temperature: temperature("In the shade. By default, the air's."),
  emissivity: numberOption(
    0,
    1,
    "",
    "Default 0.93, which suits paint and sand. What is not emitted is reflected from the sky and the sea.",
  ),
  hotSpots: {
    kind: "list",
    maxLength: MAX_HOT_SPOTS,
    description: "Funnels and engines. `position` is in the node's space, and the heat falls to 2 % at `radius` metres.",
    fields: {
      position: { kind: "group", required: true, description: "", fields: { x: coordinate, y: coordinate, z: coordinate } },
      radius: required(numberOption(0.001, 1e4, "m", "")),
      temperature: required(temperature("")),
    },
  },
};
