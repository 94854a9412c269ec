import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import type { EffectWrapper } from "@babylonjs/core/Materials/effectRenderer.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { ShaderSource } from "../blocks/shaderSource.js";
import { fraction, smoothstep } from "../model/math.js";
import type { Appearance } from "./appearance.js";
import { ATMOSPHERE_SKY_PASS, BUILT_IN_SKY_PASS, ENVIRONMENT_SKY_PASS, SKY_BLUR_PASS } from "./chunks.js";
import type { GpuPasses } from "./gpuPasses.js";
import { TRILINEAR } from "./quality.js";
import { directionToLight, findAtmosphere, findSkybox, findSun, hasBlankBackground, skyboxCube, skyboxDistance, type Atmosphere } from "./sceneSky.js";
import { setVector } from "./shaderInputs.js";
import { SkyboxCapture } from "./skyboxCapture.js";
import { createSkyDome } from "./skyDome.js";

const SKY_MAP_TEXELS = 256;
/** Repeats of the cloud pattern a second. */
const CLOUD_SPEED = 1 / 4000;
/** Clouds drift so slowly that their reflection can be a little old. */
const SECONDS_BETWEEN_CLOUD_MAPS = 0.5;
/** Koschmieder's law: contrast falls to 2 % at the limit of visibility. */
const EXTINCTION_AT_VISIBILITY = 3.9;

/** Finds the scene's sun and sky, or supplies its own, and keeps the sky in one small map for the water to reflect. */
export class Lighting {
  public skyboxDistance = 1e30;
  /** Shows the built-in sky, when that is called for. */
  public dome: Mesh | null = null;
  private _map!: ThinRenderTargetTexture;
  private _blurredMap!: ThinRenderTargetTexture;
  private readonly _blurPass: EffectWrapper;
  private readonly _builtInPass: EffectWrapper;
  private _environmentPass: EffectWrapper | undefined;
  private readonly _toSun = new Vector3();
  private readonly _toSeaSun = new Vector3();
  private _capture: SkyboxCapture | null = null;
  private _cube: BaseTexture | null = null;
  private _atmosphere: Atmosphere | null = null;
  private _atmospherePass: EffectWrapper | undefined;
  private _mapSignature = NaN;
  private _blur = NaN;

  public constructor(
    private readonly _passes: GpuPasses,
    private readonly _sea: Mesh,
    private readonly _source: ShaderSource,
    private readonly _appearance: Appearance,
  ) {
    this._blurPass = _passes.createPass("ocean sky blur", SKY_BLUR_PASS);
    this._builtInPass = _passes.createPass("ocean built-in sky", BUILT_IN_SKY_PASS);
  }

  public get sun(): DirectionalLight | null {
    return this._appearance.sun ?? findSun(this._sea.lightSources, false);
  }

  public get isReady(): boolean {
    return (this.dome?.isReady(true) ?? true) && (this._capture?.isReady ?? true);
  }

  /** Makes the sky's maps. In bytes, a sky brighter than white is clipped. */
  public createMaps(mayUseFloats: boolean): void {
    const { textureHalfFloatRender, textureHalfFloatLinearFiltering } = this._passes.scene.getEngine().getCaps();
    const usesFloats = mayUseFloats && textureHalfFloatRender && textureHalfFloatLinearFiltering;
    const type = usesFloats ? Constants.TEXTURETYPE_HALF_FLOAT : Constants.TEXTURETYPE_UNSIGNED_BYTE;
    this._map?.dispose();
    this._blurredMap?.dispose();
    this._map = this._passes.createTarget("oceanSharpSky", SKY_MAP_TEXELS, TRILINEAR, type);
    this._blurredMap = this._passes.createTarget("oceanSkyMap", SKY_MAP_TEXELS);
    for (const map of [this._map, this._blurredMap]) map.wrapU = map.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
    this._mapSignature = NaN;
  }

  /** Looks at what the scene has now. */
  public findSources(): void {
    const { scene } = this._passes;
    const skybox = findSkybox(scene);
    const cube = (scene.environmentTexture?.isCube ? scene.environmentTexture : null) ?? (skybox && skyboxCube(skybox));
    const toCapture = cube ? null : skybox;
    if ((this._capture?.skybox ?? null) !== toCapture) {
      this._capture?.dispose();
      this._capture = toCapture && new SkyboxCapture(toCapture);
    }
    const { sky } = this._appearance;
    this._atmosphere = sky === true ? null : findAtmosphere(scene);
    if (this._atmosphere) this._atmospherePass ??= this._passes.createPass("ocean atmosphere", ATMOSPHERE_SKY_PASS);
    const showsDome = sky === "auto" ? !this._atmosphere && !skybox && !cube && hasBlankBackground(scene) : sky;
    if (showsDome) this.dome ??= createSkyDome(scene, this._source);
    else this._disposeDome();
    this._cube = sky === true ? null : (cube ?? this._capture?.probe.cubeTexture ?? null);
    if (this._cube) this._environmentPass ??= this._passes.createPass("ocean environment sky", ENVIRONMENT_SKY_PASS);
    this.skyboxDistance = skyboxDistance(skybox, scene);
  }

  public update(time: number, windSpeed: number): void {
    this._updateSun();
    if (this._capture?.update()) this._mapSignature = NaN;
    const atmosphereTable = this._atmosphere?.skyViewLutRenderTarget;
    if (atmosphereTable) {
      this._passes.inputs.setTexture("oceanAtmosphere", atmosphereTable);
      // It is drawn anew for every frame, and nothing tells when it has changed.
      this._fillMap(this._atmospherePass!, NaN);
    } else if (this._cube?.isReady()) this._mapCube(this._cube);
    else this._mapBuiltInSky(time);

    // A calm mirrors the sky sharply. The steps keep a changing wind from blurring it anew in every frame.
    const blur = Math.round(8 * Math.log2(1 + 5 * Math.sqrt(windSpeed))) / 8;
    if (blur === this._blur) return;
    this._blur = blur;
    this._passes.inputs.set("oceanSkyBlur", blur);
    this._passes.run(this._blurPass, this._blurredMap);
  }

  /** The GPU has lost the sky's pictures. */
  public invalidate(): void {
    this._capture?.invalidate();
    this._mapSignature = NaN;
  }

  public dispose(): void {
    this._map.dispose();
    this._blurredMap.dispose();
    this._capture?.dispose();
    this._disposeDome();
  }

  private _disposeDome(): void {
    this.dome?.dispose(false, true);
    this.dome = null;
  }

  private _updateSun(): void {
    const { cloudCover, visibility } = this._appearance;
    const { sun } = this;
    const toSun = sun ? directionToLight(sun, this._toSun) : this._toSun.set(0.42, 0.56, 0.72).normalize();

    // The built-in sky brings a sun of its own, and its clouds dim any sun. Another sky with no light has none.
    const overcast = this._cube || this._atmosphere ? 0 : smoothstep(0.55, 0.95, cloudCover);
    const intensity = (sun ? (sun.isEnabled() ? sun.intensity / (this._atmosphere?.isLinearSpaceLight ? Math.PI : 1) : 0) : this._cube ? 0 : 1) * (1 - 0.8 * overcast) * smoothstep(-0.03, 0.01, toSun.y);
    const { r, g, b } = sun?.diffuse ?? DEFAULT_SUNLIGHT;
    const { inputs } = this._passes;
    const haze = EXTINCTION_AT_VISIBILITY / visibility;
    inputs.set("oceanSunDirection", toSun.x, toSun.y, toSun.z, 1 - overcast);
    inputs.set("oceanSunColor", r * intensity, g * intensity, b * intensity, haze);

    const seaSun = findSun(this._sea.lightSources, true);
    if (seaSun) {
      const { x, y, z } = directionToLight(seaSun, this._toSeaSun);
      inputs.set("oceanSeaSunDirection", x, y, z, 1);
      inputs.set("oceanSeaSunColor", seaSun.diffuse.r * seaSun.intensity, seaSun.diffuse.g * seaSun.intensity, seaSun.diffuse.b * seaSun.intensity, haze);
    } else {
      inputs.vectors("oceanSeaSunDirection").set(inputs.vectors("oceanSunDirection"));
      inputs.vectors("oceanSeaSunColor").set(inputs.vectors("oceanSunColor"));
    }
  }

  private _mapBuiltInSky(time: number): void {
    const { cloudCover } = this._appearance;
    const { x, y, z } = this._toSun;
    this._passes.inputs.set("oceanClouds", cloudCover, fraction(0.31 + 0.6 * CLOUD_SPEED * time), fraction(0.12 - 0.8 * CLOUD_SPEED * time));
    const cloudAge = cloudCover > 0 ? Math.floor(time / SECONDS_BETWEEN_CLOUD_MAPS) : 0;
    this._fillMap(this._builtInPass, x + 1.3 * y + 1.7 * z + 2.3 * cloudCover + cloudAge);
  }

  private _mapCube(cube: BaseTexture): void {
    const { scene, inputs } = this._passes;
    const isCapture = cube === this._capture?.probe.cubeTexture;
    const matrix = cube.getReflectionTextureMatrix().m;
    // Babylon's own conventions for which way up and round a cube is.
    const flipY = cube.coordinatesMode === Constants.TEXTURE_INVCUBIC_MODE ? -1 : 1;
    const flipZ = cube.invertZ !== scene.useRightHandedSystem ? -1 : 1;
    const axes = inputs.vectors("oceanEnvironmentAxes", 3);
    for (let axis = 0; axis < 3; axis++) setVector(axes, axis, matrix[4 * axis], flipY * matrix[4 * axis + 1], flipZ * matrix[4 * axis + 2], 0);
    const isGamma = isCapture ? !scene.imageProcessingConfiguration.applyByPostProcess : cube.gammaSpace || cube.isRGBD;
    const intensity = cube.level * (cube === scene.environmentTexture ? scene.environmentIntensity : 1);
    inputs.set("oceanEnvironmentCoding", isGamma ? 2.2 : 1, cube.isRGBD ? 1 : 0, intensity);
    inputs.setTexture("oceanEnvironment", cube);
    // A game's own probe can change at any time.
    if (cube.isRenderTarget && !isCapture) this._mapSignature = NaN;
    this._fillMap(this._environmentPass!, -1e3 - cube.uniqueId - 1.3 * intensity - 0.7 * matrix[0] - 0.9 * matrix[2] - 0.3 * matrix[6]);
  }

  /** `signature` differs whenever the result would. */
  private _fillMap(pass: EffectWrapper, signature: number): void {
    if (signature === this._mapSignature) return;
    this._mapSignature = signature;
    this._blur = NaN;
    this._passes.run(pass, this._map);
  }
}

const DEFAULT_SUNLIGHT = { r: 1, g: 0.95, b: 0.86 };
