export type { Hydrostatics } from "../../model/hull/hull.js";
export type { HullParticulars } from "../../model/hull/hullParticulars.js";
export type { SeaImpact } from "../../model/hull/lookout.js";
export type { PointMotion } from "../../model/hull/vessel.js";
export type { MotionLimits, MotionScript, Oscillation, Sail } from "../../model/hull/vesselSettings.js";
export type { MooringLine, MooringOptions } from "./fittings.js";
export type { LocalAxis } from "./hullFrame.js";
export { ShipMotion, type ShipCollision } from "./shipMotion.js";
export type { ShipMotionOptions } from "./shipMotionOptions.js";
