import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "@babylonjs/core/Physics/joinedPhysicsEngineComponent.js";
import "@babylonjs/core/Physics/v2/physicsEngineComponent.js";
import { HavokPlugin } from "@babylonjs/core/Physics/v2/Plugins/havokPlugin.js";
import HavokPhysics from "@babylonjs/havok";
import { headlessOcean } from "./ships.js";

let havok;

/** A headless ocean whose scene has Havok physics, and a function that renders frames of a set length. */
export async function havokOcean(sea, rightHanded) {
  havok ??= await HavokPhysics({ wasmBinary: readFileSync(createRequire(import.meta.url).resolve("@babylonjs/havok/lib/esm/HavokPhysics.wasm")) });
  const ocean = headlessOcean({ ...sea, autoUpdate: true }, rightHanded);
  const scene = ocean.getScene();
  new FreeCamera("camera", Vector3.Zero(), scene);
  scene.enablePhysics(new Vector3(0, -9.81, 0), new HavokPlugin(true, havok));
  const render = (seconds, eachFrame, framesPerSecond = 60) => {
    scene.getEngine().getDeltaTime = () => 1000 / framesPerSecond;
    for (let frame = 0; frame < seconds * framesPerSecond; frame++) {
      scene.render();
      eachFrame?.();
    }
  };
  return { ocean, scene, render };
}
