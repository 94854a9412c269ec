import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import { OceanComposeBlock } from "./oceanComposeBlock.js";
import { OceanDisplacementBlock } from "./oceanDisplacementBlock.js";
import { OceanFoamBlock } from "./oceanFoamBlock.js";
import { OceanGlitterBlock } from "./oceanGlitterBlock.js";
import { OceanGridBlock } from "./oceanGridBlock.js";
import { OceanNormalBlock } from "./oceanNormalBlock.js";
import { OceanPatternBlock } from "./oceanPatternBlock.js";
import { OceanPositionBlock } from "./oceanPositionBlock.js";
import { OceanProjectionBlock } from "./oceanProjectionBlock.js";
import { OceanReflectionBlock } from "./oceanReflectionBlock.js";
import { OceanWaterColorBlock } from "./oceanWaterColorBlock.js";

// NodeMaterial.Parse and clone find a block by this name.
for (const block of [
  OceanComposeBlock,
  OceanDisplacementBlock,
  OceanFoamBlock,
  OceanGlitterBlock,
  OceanGridBlock,
  OceanNormalBlock,
  OceanPatternBlock,
  OceanPositionBlock,
  OceanProjectionBlock,
  OceanReflectionBlock,
  OceanWaterColorBlock,
]) {
  RegisterClass(`BABYLON.${block.prototype.getClassName()}`, block);
}
