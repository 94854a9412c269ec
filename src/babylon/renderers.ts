// The private parts of Babylon's depth renderers, and of its order-independent transparency.
import type { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type {} from "@babylonjs/core/Rendering/depthPeelingSceneComponent.js";
import type { DepthRenderer } from "@babylonjs/core/Rendering/depthRenderer.js";
import type {} from "@babylonjs/core/Rendering/depthRendererSceneComponent.js";
import type { Scene } from "@babylonjs/core/scene.js";

export type Peeler = NonNullable<Scene["depthPeelingRenderer"]>;

/** Those that `scene.enableDepthRenderer` has made. */
export function depthRenderersOf(scene: Scene): Readonly<Record<string, DepthRenderer>> | undefined {
  return scene._depthRenderer;
}

export function depthKindOf(renderer: DepthRenderer): "linear" | "non-linear" | "camera space" {
  const modes = renderer as unknown as { _storeNonLinearDepth: boolean; _storeCameraSpaceZ: boolean };
  return modes._storeCameraSpaceZ ? "camera space" : modes._storeNonLinearDepth ? "non-linear" : "linear";
}

/** A frame graph's tasks have peelers of their own. */
export function peelerOfTask(task: object): Peeler | undefined {
  return (task as { _oitRenderer?: Peeler })._oitRenderer;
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
