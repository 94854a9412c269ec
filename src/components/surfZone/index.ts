export type { BreakingWave } from "../../model/shore/breakEvents.js";
export type { WaveImpact } from "../../model/shore/impactEvents.js";
export { CreateBeachMesh, type BeachMeshOptions } from "./beachMesh.js";
export { SurfZone } from "./surfZone.js";
export type { AreaOfInterest, SurfZoneChanges, SurfZoneOptions } from "./surfZoneOptions.js";
export { WetGroundPlugin, type WetGroundOptions } from "./wetGroundPlugin.js";
