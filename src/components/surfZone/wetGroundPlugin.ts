import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { MaterialDefines } from "@babylonjs/core/Materials/materialDefines.js";
import { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { UniformBuffer } from "@babylonjs/core/Materials/uniformBuffer.js";
import { link } from "../../blocks/linking/linker.js";
import { shaderStore } from "../../blocks/linking/shaderLibrary.js";
import { fraction } from "../../model/math.js";
import { flagOption, numberOption, type OptionSchema } from "../../model/options/optionSchema.js";
import { invalidValue, readOptions } from "../../model/options/readOptions.js";
import { SURF_CYCLE } from "../../model/shore/surfProbe.js";
import { CORE_FEATURE } from "../../rendering/coreFeature.js";
import { colorNameOf } from "../../rendering/gameMaterials.js";
import { waterMarks, type WaterMarks } from "../../rendering/surf/waterMarks.js";
import { SURF_SHADERS } from "../../shaders/surf/index.js";
import { defineLiveOptions } from "../liveOptions.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";

export interface WetGroundOptions {
  isEnabled?: boolean;
  /** How much water darkens the ground: 1, the default, for sand and rock, and less for what soaks up little. */
  darkening?: number;
  /** Scales the net of sunlight in the shallows. Default 1. */
  caustics?: number;
}

export const WET_GROUND_OPTIONS: OptionSchema = {
  isEnabled: flagOption("Default true."),
  darkening: numberOption(0, 1, "", "How much water darkens the ground. Default 1, for sand and rock."),
  caustics: numberOption(0, 2, "", "Scales the net of sunlight in the shallows. Default 1."),
};

const PLUGIN = "OceanWetGround";
const UNIFORMS = ["oceanGroundFrame", "oceanGroundLight", "oceanGroundShift"];
const TEXTURES = ["oceanWaterMarks", "oceanNoise", "oceanSharpSky"];
const LIBRARIES = [...(CORE_FEATURE.libraries ?? []), SURF_SHADERS];
const REFRACTIVE_INDEX = 1.34;

function checked(material: Material, ocean: OceanSystem, options: WetGroundOptions): Material {
  requireOcean(ocean);
  readOptions(WET_GROUND_OPTIONS, options);
  if (typeof material?.getClassName !== "function" || !colorNameOf(material)) {
    throw invalidValue("material", "a StandardMaterial or a PBRMaterial. A node material takes OceanWetSandBlock", material);
  }
  if (material.pluginManager?.getPlugin(PLUGIN)) throw new Error(`babylon-ocean: the material "${material.name}" is wet ground already.`);
  return material;
}

/** Makes a game's own material dark and glossy where the water has been, and puts caustics on it in the shallows. */
export class WetGroundPlugin extends MaterialPluginBase {
  // Each of these is described in WetGroundOptions.
  declare public isEnabled: boolean;
  declare public darkening: number;
  declare public caustics: number;

  private _marks: WaterMarks | null = null;

  public constructor(
    material: Material,
    public readonly ocean: OceanSystem,
    options: WetGroundOptions = {},
  ) {
    super(checked(material, ocean, options), PLUGIN, 800, { OCEAN_WET_GROUND: false });
    const settings = { isEnabled: true, darkening: 1, caustics: 1, ...readOptions<WetGroundOptions>(WET_GROUND_OPTIONS, options) };
    defineLiveOptions(this, WET_GROUND_OPTIONS, settings, (option) => option === "isEnabled" && this.markAllDefinesAsDirty());
    this._marks = ocean._renderer && waterMarks.acquire(ocean._renderer);
    ocean._addComponent(this._hooks);
    this.doNotSerialize = this.registerForExtraEvents = true;
    this._enable(true);
    this.markAllDefinesAsDirty();
  }

  public override getClassName(): string {
    return "WetGroundPlugin";
  }

  public override isCompatible(): boolean {
    return true;
  }

  public override isReadyForSubMesh(): boolean {
    const store = shaderStore(this._material.shaderLanguage === ShaderLanguage.WGSL);
    return !this._isDrawn || store.hasAll(LIBRARIES);
  }

  public override prepareDefines(defines: MaterialDefines): void {
    defines.OCEAN_WET_GROUND = this._isDrawn;
  }

  public override getSamplers(samplers: string[]): void {
    samplers.push(...TEXTURES);
  }

  public override getUniforms(language?: ShaderLanguage): { ubo: { name: string; size: number; type: string }[]; fragment: string } {
    const fragment = language === ShaderLanguage.WGSL ? "" : `uniform vec4 ${UNIFORMS.join(";\nuniform vec4 ")};`;
    return { ubo: UNIFORMS.map((name) => ({ name, size: 4, type: "vec4" })), fragment };
  }

  /** A frozen material gets this call too. */
  public override hardBindForSubMesh(buffer: UniformBuffer): void {
    if (!this._isDrawn) return;
    const renderer = this.ocean._renderer!;
    const { inputs, model } = renderer;
    const { centre, range } = this._marks!;
    renderer.prepareDraw(false);
    const origin = inputs.components("oceanOrigin");
    const shift = inputs.components("oceanWorldShift");
    const sun = inputs.components("oceanSunDirection");
    // OceanEffects adds caustics of its own to what it refracts.
    const beam = inputs.components("oceanSunBeam")[0] * Math.sqrt(Math.max(sun[1], 0)) * (1 - inputs.components("oceanDefersCaustics")[0]);
    const clock = SURF_CYCLE * fraction(model.time / SURF_CYCLE);
    buffer.updateFloat4("oceanGroundFrame", centre.originX - origin[0], centre.originZ - origin[1], range, model.conditions.level);
    buffer.updateFloat4("oceanGroundLight", sun[0] / REFRACTIVE_INDEX, sun[2] / REFRACTIVE_INDEX, this.caustics * beam, clock);
    buffer.updateFloat4("oceanGroundShift", shift[0], shift[1], shift[2], this.darkening);
    for (let index = 0; index < TEXTURES.length; index++)
      buffer.setTexture(TEXTURES[index], inputs.getTexture(TEXTURES[index]) as BaseTexture);
  }

  public override getCustomCode(stage: string, language?: ShaderLanguage): Record<string, string> | null {
    if (stage !== "fragment") return null;
    const isWgsl = language === ShaderLanguage.WGSL;
    const store = shaderStore(isWgsl);
    const color = colorNameOf(this._material)!;
    const [frame, light, shift] = UNIFORMS.map((name) => (isWgsl ? `uniforms.${name}` : name));
    const [place, eye, vec4] = isWgsl
      ? ["fragmentInputs.vPositionW", "scene.vEyePosition", "vec4f"]
      : ["vPositionW", "vEyePosition", "vec4"];
    // StandardMaterial works in gamma space.
    const [decode, encode] = color === "color" ? ["oceanToLinear", "oceanToGamma"] : ["", ""];
    const seen = `${place} + ${shift}.xyz, normalW, ${place} - ${eye}.xyz`;
    const call = `${encode}(oceanWetGround(${decode}(${color}.rgb), ${seen}, ${frame}, ${light}, ${shift}.w))`;
    const roots = { vertex: [], fragment: ["oceanWetGround", "oceanToLinear", "oceanToGamma"] };
    const definitions =
      store.symbols.has("oceanWetGround") && store.hasAll(LIBRARIES) ? link(store, roots, [CORE_FEATURE]).code.fragment : "";
    return {
      CUSTOM_FRAGMENT_DEFINITIONS: `#ifdef OCEAN_WET_GROUND\n${definitions}\n#endif\n`,
      CUSTOM_FRAGMENT_BEFORE_FOG: `#ifdef OCEAN_WET_GROUND\n${color} = ${vec4}(${call}, ${color}.a);\n#endif\n`,
    };
  }

  /** The material is dry from then on. It goes by itself with its material or its ocean. */
  public override dispose(): void {
    this.ocean._removeComponent(this._hooks);
    if (!this._marks) return;
    this._marks = null;
    waterMarks.release(this.ocean._renderer!);
    this.markAllDefinesAsDirty();
  }

  private readonly _hooks = { dispose: (): void => this.dispose() };

  private get _isDrawn(): boolean {
    return this.isEnabled && this._marks !== null;
  }
}
