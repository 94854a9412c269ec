// Babylon's order-independent transparency peels the depth of blended meshes, into the camera's own picture.
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { SmartArray } from "@babylonjs/core/Misc/smartArray.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { peelerOfTask, type Peeler } from "../babylon/renderers.js";
import { isOwnedMesh } from "./seaMesh.js";

const adaptedPeelers = /* @__PURE__ */ new WeakSet<object>();

/**
 * Peeling needs outputs that a node material does not have, so the ocean's blended meshes are drawn just before it.
 * Babylon's own list of excluded meshes would draw them after it, where there is no depth to test against.
 */
export function keepOwnMeshesFromPeeling(scene: Scene): void {
  if (scene.useOrderIndependentTransparency) adaptOnce(scene.depthPeelingRenderer, scene);
  const tasks = scene.frameGraph?.tasks;
  for (let i = 0; tasks && i < tasks.length; i++) adaptOnce(peelerOfTask(tasks[i]), scene);
}

function adaptOnce(peeler: Peeler | null | undefined, scene: Scene): void {
  if (peeler && !adaptedPeelers.has(peeler)) adapt(peeler, scene);
}

/** Apart from its caller, which would otherwise allocate this closure's scope in every frame. */
function adapt(peeler: Peeler, scene: Scene): void {
  adaptedPeelers.add(peeler);
  const peel = peeler.render.bind(peeler);
  const others = new SmartArray<SubMesh>(1);
  peeler.render = ({ data, length }) => {
    others.reset();
    for (let i = 0; i < length; i++) {
      if (isOwnedMesh(data[i].getMesh())) data[i].render(true);
      else others.push(data[i]);
    }
    scene.getEngine().setAlphaMode(Constants.ALPHA_DISABLE);
    return peel(others);
  };
}
