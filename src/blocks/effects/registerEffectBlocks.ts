import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import { OceanOneLightBlock } from "./oceanOneLightBlock.js";

RegisterClass("BABYLON.OceanOneLightBlock", OceanOneLightBlock);
