import type { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import type { Light } from "@babylonjs/core/Lights/light.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { mainCamera } from "../mainCamera.js";
import { isOwnedMesh } from "../seaMesh.js";

const DIRECTIONAL_LIGHT = 1;

/** The brightest directional light that is on: among the SeaSunLights, or among the rest. */
export function findSun(lights: readonly Light[], isSeaSun: boolean): DirectionalLight | null {
  let sun: DirectionalLight | null = null;
  for (let i = 0; i < lights.length; i++) {
    const isOfKind = lights[i].getTypeID() === DIRECTIONAL_LIGHT && "_isSeaSun" in lights[i] === isSeaSun;
    if (isOfKind && lights[i].isEnabled() && lights[i].intensity > (sun?.intensity ?? -1)) sun = lights[i] as DirectionalLight;
  }
  return sun;
}

/** Puts the unit vector towards a light in `result`. */
export function directionToLight(light: DirectionalLight, result: Vector3): Vector3 {
  return (light.computeTransformedInformation() ? light.transformedDirection : light.direction).scaleToRef(-1, result).normalize();
}

/** The cube that a mesh shows as a skybox, if it does. */
export function skyboxCube(mesh: AbstractMesh): BaseTexture | null {
  const texture = (mesh.material as { reflectionTexture?: BaseTexture | null } | null)?.reflectionTexture;
  return texture?.isCube && texture.coordinatesMode === Constants.TEXTURE_SKYBOX_MODE ? texture : null;
}

/** The game's own skybox or sky dome. */
export function findSkybox(scene: Scene): AbstractMesh | null {
  for (let i = 0; i < scene.meshes.length; i++) {
    const mesh = scene.meshes[i];
    if (!mesh.material || !mesh.isVisible) continue;
    const isSky =
      mesh.material.getClassName() === "SkyMaterial" || skyboxCube(mesh) !== null || (mesh.infiniteDistance && surroundsItsOrigin(mesh));
    if (isSky && mesh.isEnabled() && !isOwnedMesh(mesh)) return mesh;
  }
  return null;
}

/** What the sea needs of the Atmosphere of @babylonjs/addons. */
export interface Atmosphere {
  readonly skyViewLutRenderTarget: BaseTexture | null;
  /** Its light is then meant for PBR materials, in which an intensity of π makes white. */
  readonly isLinearSpaceLight: boolean;
  isEnabled(): boolean;
}

export function findAtmosphere(scene: Scene): Atmosphere | null {
  const atmosphere = scene.getExternalData<Atmosphere>("atmosphere");
  return atmosphere?.isEnabled?.() ? atmosphere : null;
}

/** Tells a dome from a sun's disc or a moon, which follow the camera too. */
function surroundsItsOrigin(mesh: AbstractMesh): boolean {
  const { extendSizeWorld } = mesh.getBoundingInfo().boundingBox;
  return Math.min(extendSizeWorld.x, extendSizeWorld.z) > 2 * mesh.position.length();
}

/** How near the skybox's walls can be. Water beyond them has to be drawn as if it were inside. */
export function skyboxDistance(skybox: AbstractMesh | null, scene: Scene): number {
  if (!skybox || skybox.material?.disableDepthWrite) return 1e30;
  const { extendSizeWorld, centerWorld } = skybox.getBoundingInfo().boundingBox;
  const eye = mainCamera(scene)?.globalPosition;
  const offCentre =
    skybox.infiniteDistance || !eye
      ? 0
      : Math.sqrt((eye.x - centerWorld.x) ** 2 + (eye.y - centerWorld.y) ** 2 + (eye.z - centerWorld.z) ** 2);
  // A faceted sphere is a little smaller than its bounds.
  const distance = 0.97 * Math.min(extendSizeWorld.x, extendSizeWorld.z) - offCentre;
  return distance > 1 ? distance : 1e30;
}

/** True while the game has put nothing of its own behind the scene. */
export function hasBlankBackground({ clearColor, layers, autoClear }: Scene): boolean {
  const isDefaultColor = clearColor.r === 0.2 && clearColor.g === 0.2 && clearColor.b === 0.3 && clearColor.a === 1;
  for (let i = 0; i < (layers?.length ?? 0); i++) if (layers[i].isBackground) return false;
  return isDefaultColor && autoClear;
}
