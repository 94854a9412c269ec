export type { BreakingWave } from "../../model/shore/breakEvents.js";
export { CreateBeachMesh, type BeachMeshOptions } from "./beachMesh.js";
export { SurfZone } from "./surfZone.js";
export type { AreaOfInterest, SurfZoneChanges, SurfZoneOptions } from "./surfZoneOptions.js";
