import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import { OceanWetSandBlock } from "./oceanWetSandBlock.js";

RegisterClass("BABYLON.OceanWetSandBlock", OceanWetSandBlock);
