import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { ReflectionProbe } from "@babylonjs/core/Probes/reflectionProbe.js";
import { drawUnnoticed } from "../../babylon/meshes.js";
import { drawWithoutPeeling } from "../../babylon/renderers.js";
import { mainCamera } from "../mainCamera.js";

const FACE_TEXELS = 128;
/** A sky of an unknown kind may change in ways that cannot be seen from outside. */
const FRAMES_BETWEEN_CAPTURES = 120;
const SKY_MATERIAL_SETTINGS = ["inclination", "azimuth", "luminance", "turbidity", "rayleigh", "mieCoefficient", "mieDirectionalG"];

/** Photographs a skybox that is not a cube texture, such as one with SkyMaterial, for the water to reflect. */
export class SkyboxCapture {
  public readonly probe: ReflectionProbe;
  private _signature = NaN;
  private _age = Infinity;

  public constructor(public readonly skybox: AbstractMesh) {
    const scene = skybox.getScene();
    this.probe = new ReflectionProbe("ocean sky capture", FACE_TEXELS, scene, false);
    this.probe.renderList = [skybox];
    drawWithoutPeeling(this.probe.cubeTexture);
    // It is the ocean's own, and is not to be saved with the scene.
    scene.removeReflectionProbe(this.probe);
  }

  public get isReady(): boolean {
    return this.skybox.isReady(true) && this.probe.cubeTexture.isReadyForRendering();
  }

  /** True if it took a new picture. */
  public update(): boolean {
    const signature = this._findSignature();
    if (signature === this._signature && ++this._age < FRAMES_BETWEEN_CAPTURES) return false;
    const camera = mainCamera(this.skybox.getScene());
    if (!camera || !this.isReady) return false;
    this._signature = signature;
    this._age = 0;
    this._photograph(camera);
    return true;
  }

  public invalidate(): void {
    this._signature = NaN;
  }

  public dispose(): void {
    this.probe.dispose();
  }

  private _photograph(camera: Camera): void {
    const { probe, skybox } = this;
    probe.position.copyFrom(camera.globalPosition);
    probe.cubeTexture.activeCamera = camera.rigParent ?? camera;
    drawUnnoticed(skybox, () => probe.cubeTexture.render());
    probe.cubeTexture.activeCamera = null;
  }

  private _findSignature(): number {
    const settings = this.skybox.material as unknown as Record<string, number | undefined> & {
      useSunPosition?: boolean;
      sunPosition?: Vector3;
    };
    const sun = (settings.useSunPosition && settings.sunPosition) || Vector3.ZeroReadOnly;
    let signature = sun.x + 1.3 * sun.y + 1.7 * sun.z + (this.skybox.getScene().imageProcessingConfiguration.applyByPostProcess ? 1 : 0);
    for (let i = 0; i < SKY_MATERIAL_SETTINGS.length; i++) signature += (i + 2.1) * (settings[SKY_MATERIAL_SETTINGS[i]] ?? 0);
    return signature;
  }
}
