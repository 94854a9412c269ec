import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { setVector, type ShaderInputs } from "../blocks/linking/shaderInputs.js";
import { CLIP_PLANES, isMultiview } from "../blocks/viewModes.js";

/** Sea space's origin is a multiple of this, in metres. */
export const ORIGIN_STEP = 64;
/** The closest that a normalised depth can come to 1 and survive rounding. */
const LAST_DEPTH = 1 - 2 ** -22;

/** The view that is being drawn, whether a camera's, a mirror's or a probe's, in double precision. */
export class SeaView {
  /** In world space. */
  public readonly eye = new Vector3();
  /** From the scene towards the camera. */
  public readonly axis = new Vector3();
  /** World x and z of sea space's origin. */
  public originX = 0;
  public originZ = 0;
  public isOrthographic = false;
  /** 2 where both eyes of a headset are drawn at once. `eye` is then the left one. */
  public eyes = 1;
  /** For each of those. They take positions relative to `eye`. */
  public readonly viewProjections = [new Matrix(), new Matrix()];
  /** Where the mesh is finest, in world x and z, and how far the viewer is from there. */
  public focusX = 0;
  public focusZ = 0;
  public focusHeight = 0;
  private readonly _rotation = new Matrix();
  private readonly _between = new Vector3();

  public constructor(
    private readonly _scene: Scene,
    private readonly _inputs: ShaderInputs,
  ) {}

  /** `skyboxDistance` is where a skybox would hide the sea. */
  public update(level: number, skyboxDistance: number): void {
    const { _scene: scene, _inputs: inputs, eye, axis } = this;
    const view = scene.getViewMatrix();
    const projection = scene.getProjectionMatrix();
    this._findEye(view.m);
    const handedness = scene.useRightHandedSystem ? 1 : -1;
    axis.set(handedness * view.m[2], handedness * view.m[6], handedness * view.m[10]).normalize();
    this.isOrthographic = projection.m[15] === 1;
    this._rotation.copyFrom(view).setTranslationFromFloats(0, 0, 0).multiplyToRef(projection, this.viewProjections[0]);
    this.eyes = isMultiview(scene) ? 2 : 1;
    if (this.eyes > 1) this._findRightEye();
    this._findFocus(level, projection.m);
    this.originX = ORIGIN_STEP * Math.round(this.focusX / ORIGIN_STEP);
    this.originZ = ORIGIN_STEP * Math.round(this.focusZ / ORIGIN_STEP);

    const engine = scene.getEngine();
    const farDepth = !engine.useReverseDepthBuffer ? LAST_DEPTH : engine.isNDCHalfZRange ? 2 ** -40 : -LAST_DEPTH;
    const farPlane = scene.activeCamera?.maxZ || 1e30;
    const offset = scene.floatingOriginOffset;
    inputs.set("oceanOrigin", this.originX, this.originZ);
    inputs.set("oceanLevel", level);
    inputs.set("oceanEye", eye.x - this.originX, eye.y, eye.z - this.originZ);
    inputs.set("oceanWorldShift", offset.x - this.originX, offset.y, offset.z - this.originZ);
    inputs.set("oceanViewAxis", axis.x, axis.y, axis.z);
    inputs.set("oceanIsOrthographic", this.isOrthographic);
    const rows = engine.getRenderHeight() * (scene.activeCamera?.viewport.height ?? 1);
    inputs.set("oceanPixelAngle", 2 / Math.abs(projection.m[5] * rows));
    inputs.set("oceanSkyboxDistance", this.isOrthographic ? 1e30 : skyboxDistance);
    inputs.set("oceanFarPlane", farPlane);
    inputs.set("oceanFarDepth", farDepth);
    inputs.set("oceanIsDepthReversed", engine.useReverseDepthBuffer);
    inputs.list("oceanViewProjection", 4).set(this.viewProjections[0].m);
    this._setClipPlanes();
  }

  private _findRightEye(): void {
    const { 0: left, 1: right } = this._scene.activeCamera!.rigCameras;
    const rotation = this._rotation.copyFrom(right.getViewMatrix()).setTranslationFromFloats(0, 0, 0);
    left.globalPosition.subtractToRef(right.globalPosition, this._between);
    rotation.setTranslation(Vector3.TransformNormalToRef(this._between, rotation, this._between));
    rotation.multiplyToRef(right.getProjectionMatrix(), this.viewProjections[1]);
    this._inputs.list("oceanRightViewProjection", 4).set(this.viewProjections[1].m);
  }

  private _setClipPlanes(): void {
    const planes = this._inputs.list("oceanClipPlanes", CLIP_PLANES.length).fill(0);
    for (let i = 0; i < CLIP_PLANES.length; i++) {
      const plane = this._scene[CLIP_PLANES[i]];
      if (plane) setVector(planes, i, plane.normal.x, plane.normal.y, plane.normal.z, plane.dotCoordinate(this.eye));
    }
  }

  private _findEye(view: ArrayLike<number>): void {
    const { eye } = this;
    // A camera under a scaled parent has a scaled view.
    const scale = -1 / (view[0] * view[0] + view[1] * view[1] + view[2] * view[2]);
    eye.x = scale * (view[12] * view[0] + view[13] * view[1] + view[14] * view[2]);
    eye.y = scale * (view[12] * view[4] + view[13] * view[5] + view[14] * view[6]);
    eye.z = scale * (view[12] * view[8] + view[13] * view[9] + view[14] * view[10]);
    // The matrix has 32 bits and the camera's position 64: use that, unless the view is a mirror's or a probe's.
    const camera = this._scene.activeCamera;
    const exact = camera?.parent ? undefined : camera?.position;
    if (exact && Vector3.DistanceSquared(exact, eye) <= 1e-12 * exact.lengthSquared()) eye.copyFrom(exact);
  }

  private _findFocus(level: number, projection: ArrayLike<number>): void {
    const { eye, axis } = this;
    // An orthographic camera sees as much detail as a perspective one that shows the same width.
    const toWater = this.isOrthographic && Math.abs(axis.y) > 0.02 ? (level - eye.y) / axis.y : 0;
    this.focusX = eye.x + axis.x * toWater;
    this.focusZ = eye.z + axis.z * toWater;
    this.focusHeight = this.isOrthographic ? 0.25 / Math.abs(projection[5]) : Math.abs(eye.y - level);
  }
}
