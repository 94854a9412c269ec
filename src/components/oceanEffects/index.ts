export { OceanEffects } from "./oceanEffects.js";
export type { OceanEffectsOptions } from "./oceanEffectsOptions.js";
