// Babylon's order-independent transparency peels the depth of blended meshes, into the camera's own picture.
import type { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type {} from "@babylonjs/core/Rendering/depthPeelingSceneComponent.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { isOwnedMesh } from "./seaMesh.js";

const excluded = /* @__PURE__ */ new WeakMap<object, Scene["depthPeelingRenderer"]>();

/** Peeling needs outputs that a node material does not have. Babylon blends what is kept from it as usual. */
export function keepOwnMeshesFromPeeling(scene: Scene): void {
  const peeler = scene.useOrderIndependentTransparency && scene.depthPeelingRenderer;
  for (let i = 0; peeler && i < scene.meshes.length; i++) {
    if (isOwnedMesh(scene.meshes[i]) && excluded.get(scene.meshes[i]) !== peeler) exclude(scene.meshes[i] as Mesh, peeler);
  }
}

function exclude(mesh: Mesh, peeler: NonNullable<Scene["depthPeelingRenderer"]>): void {
  excluded.set(mesh, peeler);
  peeler.addExcludedMesh(mesh);
  mesh.onDisposeObservable.add(() => peeler.removeExcludedMesh(mesh));
}

/** Turns peeling off while a target draws. The public switch would rebuild every material. */
export function drawWithoutPeeling(target: RenderTargetTexture): void {
  const scene = target.getScene()!;
  // The pre-pass would otherwise see that, and turn itself off.
  target.noPrePassRenderer = true;
  let isPeeling = false;
  target.onBeforeRenderObservable.add(() => {
    isPeeling = scene._useOrderIndependentTransparency;
    scene._useOrderIndependentTransparency = false;
  });
  target.onAfterRenderObservable.add(() => (scene._useOrderIndependentTransparency = isPeeling));
}
