import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ShaderSource } from "../../blocks/shaderSource.js";
import type { Appearance } from "../appearance.js";
import { GpuPasses } from "../gpuPasses.js";
import { mainCamera } from "../mainCamera.js";
import type { PassShader } from "../passShader.js";
import { setCloudOrigin } from "./clouds.js";
import { findAtmosphere, findSkybox, hasBlankBackground, skyboxCube, skyboxDistance, type Atmosphere } from "./sceneSky.js";
import { SkyboxCapture } from "./skyboxCapture.js";
import { createSkyDome, drawWithSource } from "./skyDome.js";
import { directionToSun, extinctionOf, skyStrengthOf } from "./sunlight.js";

export const SKY_MAP_TEXELS = 256;
/** Clouds drift so slowly that their reflection can be a little old. */
const SECONDS_BETWEEN_CLOUD_MAPS = 0.5;
const METRES_BETWEEN_CLOUD_MAPS = 16;
const MAP_CLOUD_STEPS = 2;

/** Water that wants a sky. */
export interface SkyUser extends ShaderSource {
  readonly appearance: Pick<Appearance, "sky" | "cloudCover" | "lightUnits" | "visibility" | "rain">;
  readonly sun: DirectionalLight | null;
  readonly time: number;
  /** False for the styles that draw to no float texture. In bytes, a sky brighter than white is clipped. */
  readonly mayUseFloats: boolean;
}

/** Finds the scene's sky, or supplies its own, and keeps it in one small map for water to reflect. It follows its oldest user's clock. */
export class Sky {
  public readonly passes: GpuPasses;
  public map!: ThinRenderTargetTexture;
  /** Grows whenever the map changes. */
  public revision = 0;
  public skyboxDistance = 1e30;
  public atmosphere: Atmosphere | null = null;
  public cube: BaseTexture | null = null;
  private readonly _users: SkyUser[] = [];
  private readonly _builtInPass: PassShader;
  private _environmentPass: PassShader | undefined;
  private _atmospherePass: PassShader | undefined;
  /** Shows the built-in sky, when that is called for. */
  private _dome: Mesh | null = null;
  private _capture: SkyboxCapture | null = null;
  private readonly _toSun = new Vector3();
  private readonly _viewpoint = { originX: 0, originZ: 0 };
  private _signature = NaN;
  private _frame = NaN;
  private _hasFloats: boolean | undefined;

  public constructor(scene: Scene, noise: ThinTexture) {
    this.passes = new GpuPasses(scene);
    this.passes.inputs.setTexture("oceanNoise", noise);
    this._builtInPass = this.passes.createPass("oceanBuiltInSkyPass", { parameters: { OCEAN_CLOUD_STEPS: MAP_CLOUD_STEPS } });
  }

  public get isReady(): boolean {
    return this.passes.isReady && (this._dome?.isReady(true) ?? true) && (this._capture?.isReady ?? true);
  }

  public get isBuiltIn(): boolean {
    return !this.cube && !this.atmosphere;
  }

  /** The built-in sky is in the picture, and not only in the water's reflection. */
  public get isShown(): boolean {
    return this._dome !== null;
  }

  public suits(user: SkyUser): boolean {
    const leader = this._users[0];
    const { sky, cloudCover, lightUnits } = user.appearance;
    const theirs = leader.appearance;
    return sky === theirs.sky && cloudCover === theirs.cloudCover && lightUnits === theirs.lightUnits && user.sun === leader.sun;
  }

  public add(user: SkyUser): void {
    this._users.push(user);
  }

  /** Returns how many are left. */
  public remove(user: SkyUser): number {
    this._users.splice(this._users.indexOf(user), 1);
    if (this._dome && this._users.length > 0) drawWithSource(this._dome, this._users[0]);
    return this._users.length;
  }

  /** Looks at what the scene has now. */
  public findSources(): void {
    const { scene } = this.passes;
    this._fitMap();
    const skybox = findSkybox(scene);
    const cube = (scene.environmentTexture?.isCube ? scene.environmentTexture : null) ?? (skybox && skyboxCube(skybox));
    const toCapture = cube ? null : skybox;
    if ((this._capture?.skybox ?? null) !== toCapture) {
      this._capture?.dispose();
      this._capture = toCapture && new SkyboxCapture(toCapture);
    }
    const { sky } = this._users[0].appearance;
    this.atmosphere = sky === true ? null : findAtmosphere(scene);
    if (this.atmosphere) this._atmospherePass ??= this.passes.createPass("oceanAtmospherePass");
    const showsDome = sky === "auto" ? !this.atmosphere && !skybox && !cube && hasBlankBackground(scene) : sky;
    if (showsDome) this._dome ??= createSkyDome(scene, this._users[0]);
    else this._disposeDome();
    this.cube = sky === true ? null : (cube ?? this._capture?.probe.cubeTexture ?? null);
    if (this.cube) this._environmentPass ??= this.passes.createPass("oceanEnvironmentPass");
    this.skyboxDistance = skyboxDistance(skybox, scene);
  }

  /** Each user may call it. The first in a frame does the work. */
  public update(): void {
    const { scene, inputs } = this.passes;
    if (this._frame === scene.getFrameId() || !this.passes.isReady) return;
    this._frame = scene.getFrameId();
    const { x, y, z } = directionToSun(this._users[0].sun, this._toSun);
    inputs.set("oceanSunDirection", x, y, z);
    if (this._capture?.update()) this._signature = NaN;
    const atmosphereTable = this.atmosphere?.skyViewLutRenderTarget;
    if (atmosphereTable) {
      inputs.setTexture("oceanAtmosphere", atmosphereTable);
      // It is drawn anew for every frame, and nothing tells when it has changed.
      this._fillMap(this._atmospherePass!, NaN);
    } else if (this.cube?.isReady()) this._mapCube(this.cube);
    else this._mapBuiltInSky();
  }

  /** The GPU has lost the sky's pictures. */
  public invalidate(): void {
    this._capture?.invalidate();
    this._signature = NaN;
  }

  public dispose(): void {
    this.map?.dispose();
    this._capture?.dispose();
    this._disposeDome();
    this.passes.dispose();
  }

  private _fitMap(): void {
    let wantsFloats = false;
    for (let index = 0; index < this._users.length; index++) wantsFloats ||= this._users[index].mayUseFloats;
    if (wantsFloats === this._hasFloats) return;
    this._hasFloats = wantsFloats;
    this.map?.dispose();
    this.map = this.passes.createTarget("oceanSharpSky", { texels: SKY_MAP_TEXELS, blendsMipLevels: true, wantsFloats, isClamped: true });
    this._signature = this._frame = NaN;
  }

  private _disposeDome(): void {
    this._dome?.dispose(false, true);
    this._dome = null;
  }

  private _mapBuiltInSky(): void {
    const leader = this._users[0];
    const { cloudCover, lightUnits } = leader.appearance;
    const { x, y, z } = this._toSun;
    const strength = skyStrengthOf(leader.sun, y, lightUnits);
    const extinction = extinctionOf(leader.appearance);
    const { _viewpoint: viewpoint } = this;
    const { inputs, scene } = this.passes;
    const eye = mainCamera(scene)?.globalPosition ?? Vector3.ZeroReadOnly;
    viewpoint.originX = METRES_BETWEEN_CLOUD_MAPS * Math.round(eye.x / METRES_BETWEEN_CLOUD_MAPS);
    viewpoint.originZ = METRES_BETWEEN_CLOUD_MAPS * Math.round(eye.z / METRES_BETWEEN_CLOUD_MAPS);
    inputs.set("oceanSkyStrength", strength);
    inputs.set("oceanCloudCover", cloudCover);
    inputs.set("oceanHazeExtinction", extinction);
    setCloudOrigin(inputs, viewpoint, leader);
    const clouds = Math.floor(leader.time / SECONDS_BETWEEN_CLOUD_MAPS) + 0.37 * viewpoint.originX + 0.59 * viewpoint.originZ;
    const light = x + 1.3 * y + 1.7 * z + 3.1 * strength + 71 * extinction;
    this._fillMap(this._builtInPass, light + (cloudCover > 0 ? 2.3 * cloudCover + clouds : 0));
  }

  private _mapCube(cube: BaseTexture): void {
    const { scene, inputs } = this.passes;
    const isCapture = cube === this._capture?.probe.cubeTexture;
    const matrix = cube.getReflectionTextureMatrix().m;
    // Babylon's own conventions for which way up and round a cube is.
    const flipY = cube.coordinatesMode === Constants.TEXTURE_INVCUBIC_MODE ? -1 : 1;
    const flipZ = cube.invertZ !== scene.useRightHandedSystem ? -1 : 1;
    const flipped = inputs.list("oceanEnvironmentMatrix", 4);
    for (let at = 0; at < 12; at++) flipped[at] = matrix[at] * (at % 4 === 1 ? flipY : at % 4 === 2 ? flipZ : 1);
    const isGamma = isCapture ? !scene.imageProcessingConfiguration.applyByPostProcess : cube.gammaSpace || cube.isRGBD;
    const intensity = cube.level * (cube === scene.environmentTexture ? scene.environmentIntensity : 1);
    inputs.set("oceanEnvironmentGamma", isGamma ? 2.2 : 1);
    inputs.set("oceanEnvironmentIsRgbd", cube.isRGBD);
    inputs.set("oceanEnvironmentIntensity", intensity);
    inputs.setTexture("oceanEnvironment", cube);
    // A game's own probe can change at any time.
    if (cube.isRenderTarget && !isCapture) this._signature = NaN;
    this._fillMap(this._environmentPass!, -1e3 - cube.uniqueId - 1.3 * intensity - 0.7 * matrix[0] - 0.9 * matrix[2] - 0.3 * matrix[6]);
  }

  /** `signature` differs whenever the result would. */
  private _fillMap(pass: PassShader, signature: number): void {
    if (signature === this._signature) return;
    this._signature = signature;
    this.revision++;
    this.passes.run(pass, this.map);
  }
}
