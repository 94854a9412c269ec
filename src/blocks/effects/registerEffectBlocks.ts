import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import { OceanOneLightBlock } from "../../babylon/oceanOneLightBlock.js";
import { OceanWorldPointBlock } from "./oceanWorldPointBlock.js";

RegisterClass("BABYLON.OceanOneLightBlock", OceanOneLightBlock);
RegisterClass("BABYLON.OceanWorldPointBlock", OceanWorldPointBlock);
