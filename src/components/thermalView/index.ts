export type { HotSpot, ThermalBody, ThermalViewOptions } from "./thermalOptions.js";
export { ThermalView } from "./thermalView.js";
