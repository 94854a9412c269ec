import "./registerBlocks.js";

export { OceanComposeBlock } from "./oceanComposeBlock.js";
export { OceanDisplacementBlock } from "./oceanDisplacementBlock.js";
export { OceanFoamBlock } from "./oceanFoamBlock.js";
export { OceanGlitterBlock } from "./oceanGlitterBlock.js";
export { OceanGridBlock } from "./oceanGridBlock.js";
export { OceanNormalBlock } from "./oceanNormalBlock.js";
export { OceanPatternBlock } from "./oceanPatternBlock.js";
export { OceanPositionBlock } from "./oceanPositionBlock.js";
export { OceanProjectionBlock } from "./oceanProjectionBlock.js";
export { OceanReflectionBlock } from "./oceanReflectionBlock.js";
export { OceanWaterColorBlock } from "./oceanWaterColorBlock.js";
export { OceanWetSandBlock } from "./surf/oceanWetSandBlock.js";
import "./effects/registerEffectBlocks.js";
import "./surf/registerSurfBlocks.js";
export { OceanThermalBlock } from "./thermal/oceanThermalBlock.js";
import "./thermal/registerThermalBlock.js";
