import { Constants } from "@babylonjs/core/Engines/constants.js";
import { MirrorTexture } from "@babylonjs/core/Materials/Textures/mirrorTexture.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ShaderInputs } from "../../blocks/linking/shaderInputs.js";
import { clamp } from "../../model/math.js";
import { colorTypeOf } from "../targets.js";
import { ViewMap } from "./viewMap.js";

/** The plane stays under an eye that is down among the waves, by so many of their standard deviations, within these limits in metres. */
const CLEARANCE_PER_DEVIATION = 2;
const LEAST_CLEARANCE = 0.005;
const MOST_CLEARANCE = 0.4;

/**
 * What a flat sea would mirror. Its near plane is tilted to lie on the water, which hides what is under it in every material,
 * with or without support for clip planes. A stored depth is then the depth under the mirror over the distance along the view, scaled.
 */
export class PlanarReflection extends ViewMap {
  /** Of the water that it was last placed for. */
  public level = 0;
  private readonly _projection = new Matrix();
  private _height = 0;
  private _eyeHeight = 1;
  private _span = 1;

  /** Materials with logarithmic depth ignore the near plane, and `needsClipPlane` says whether there are any. */
  public constructor(name: string, scene: Scene, shows: (mesh: AbstractMesh) => boolean, needsClipPlane: () => boolean) {
    const type = colorTypeOf(scene.getEngine());
    super(new MirrorTexture(name, 2, scene, true, type, Constants.TEXTURE_TRILINEAR_SAMPLINGMODE, false), shows);
    this.target.onBeforeRenderObservable.add(() => {
      if (!needsClipPlane()) scene.clipPlane = null;
      this._tiltNearPlane(scene);
    });
  }

  public place(level: number, deviation: number, eyeY: number): void {
    this.level = level;
    this._height = Math.min(level, eyeY - clamp(CLEARANCE_PER_DEVIATION * deviation, LEAST_CLEARANCE, MOST_CLEARANCE));
    this._eyeHeight = eyeY - this._height;
    const { mirrorPlane } = this.target as MirrorTexture;
    mirrorPlane.normal.set(0, -1, 0);
    mirrorPlane.d = this._height;
  }

  /** Serves it to planarReflection.glsl. */
  public bind(inputs: ShaderInputs): void {
    const scene = this.target.getScene()!;
    const height = this.target.getRenderHeight();
    const isReversed = scene.getEngine().useReverseDepthBuffer;
    inputs.set("oceanHasMirror", true);
    inputs.set("oceanMirrorHeight", this._height);
    inputs.set("oceanEyeOverMirror", this._eyeHeight);
    inputs.set("oceanMirrorDepthScale", isReversed ? this._span : 0, isReversed ? -this._span : this._span);
    inputs.set("oceanMirrorTexels", this.target.getRenderWidth(), height);
    inputs.set("oceanMirrorTexelsPerRadian", 0.5 * height * Math.abs(scene.getProjectionMatrix().m[5]));
    inputs.setTexture("oceanMirrorColor", this.target);
    inputs.setTexture("oceanMirrorDepth", this.depth);
  }

  private _tiltNearPlane(scene: Scene): void {
    const camera = scene.activeCamera!;
    const view = camera.getViewMatrix().m;
    const plain = scene.getProjectionMatrix().m;
    const { useReverseDepthBuffer: isReversed, isNDCHalfZRange: isHalfRange } = scene.getEngine();
    // No ray in the view falls faster than this for each metre along it.
    const steepest = 1 + (1 + Math.abs(plain[8])) / Math.abs(plain[0]) + (1 + Math.abs(plain[9])) / Math.abs(plain[5]);
    this._span = plain[15] === 1 ? camera.maxZ || 1e4 : steepest;
    const low = isHalfRange ? 0 : -1;
    const atMirror = isReversed ? 1 : low;
    const gain = ((isReversed ? -1 : 1) * (1 - low)) / this._span;
    // A camera under a scaled parent has a scaled view.
    const square = view[4] ** 2 + view[5] ** 2 + view[6] ** 2;
    const tilted = this._projection.copyFrom(scene.getProjectionMatrix()).asArray();
    for (let row = 0; row < 4; row++) {
      tilted[4 * row + 2] = atMirror * plain[4 * row + 3] - gain * (row < 3 ? view[4 + row] / square : this._eyeHeight);
    }
    this._projection.markAsUpdated();
    scene.setTransformMatrix(scene.getViewMatrix(), this._projection);
  }
}
