import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import { OceanSystem, type OceanOptions } from "babylon-ocean";

const canvas = document.querySelector("canvas")!;
const engine = location.search === "?webgpu" ? new WebGPUEngine(canvas) : new Engine(canvas);
if (engine instanceof WebGPUEngine) await engine.initAsync();
const scene = new Scene(engine);
new FreeCamera("camera", new Vector3(0, 8, 0), scene);

const options: OceanOptions = { beaufort: 5, autoUpdate: false };
const ocean = new OceanSystem("sea", scene, options);
ocean.time = 10;
await ocean.whenReadyAsync();
engine.runRenderLoop(() => scene.render());
scene.onAfterRenderObservable.addOnce(() => (document.title = String(ocean.getHeightAt(3, 4))));
