import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import { OceanThermalBlock } from "./oceanThermalBlock.js";

RegisterClass("BABYLON.OceanThermalBlock", OceanThermalBlock);
