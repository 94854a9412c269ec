// The game's blended meshes and particles are drawn after the fog, over water that is fogged already.
// Against that, fogging a thing comes to the same as fading it by the water's transmittance.
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { MaterialDefines } from "@babylonjs/core/Materials/materialDefines.js";
import { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { UniformBuffer } from "@babylonjs/core/Materials/uniformBuffer.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { IParticleSystem } from "@babylonjs/core/Particles/IParticleSystem.js";
import type { Particle } from "@babylonjs/core/Particles/particle.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { recolorParticles } from "../../babylon/particles.js";
import { colorNameOf } from "../gameMaterials.js";
import { Shared } from "../shared.js";

const PLUGIN = "OceanUnderwaterFog";
const GAMMA = 2.2;
const PREMULTIPLIED: readonly number[] = [Constants.ALPHA_ONEONE, Constants.ALPHA_PREMULTIPLIED, Constants.ALPHA_PREMULTIPLIED_PORTERDUFF];
/** ParticleSystem.BLENDMODE_ONEONE. */
const ADDED_WHATEVER_ITS_ALPHA = 0;

/** Per metre, for the camera that is drawing. It is 0 while that is in the air. */
const extinctions = /* @__PURE__ */ new WeakMap<Scene, Vector3>();

class FogPlugin extends MaterialPluginBase {
  public constructor(material: Material) {
    super(material, PLUGIN, 900, { OCEAN_FOG: false });
    this.doNotSerialize = this.registerForExtraEvents = true;
    this._enable(true);
    this.markAllDefinesAsDirty();
  }

  public override getClassName(): string {
    return PLUGIN;
  }

  public override isCompatible(): boolean {
    return true;
  }

  public override prepareDefines(defines: MaterialDefines): void {
    defines.OCEAN_FOG = true;
  }

  public override getUniforms(language?: ShaderLanguage): { ubo: { name: string; size: number; type: string }[]; fragment: string } {
    const fragment = language === ShaderLanguage.WGSL ? "" : "uniform vec4 oceanFog;";
    return { ubo: [{ name: "oceanFog", size: 4, type: "vec4" }], fragment };
  }

  /** A frozen material gets this call too. */
  public override hardBindForSubMesh(buffer: UniformBuffer, scene: Scene): void {
    const isBlended = scene.getEngine().getAlphaMode() !== Constants.ALPHA_DISABLE;
    const { x, y, z } = (isBlended ? extinctions.get(scene) : undefined) ?? Vector3.ZeroReadOnly;
    buffer.updateFloat4("oceanFog", x, y, z, PREMULTIPLIED.includes(this._material.alphaMode) ? 1 : 0);
  }

  public override getCustomCode(stage: string, language?: ShaderLanguage): Record<string, string> | null {
    if (stage !== "fragment") return null;
    const color = colorNameOf(this._material)!;
    const [fog, toEye, vec3, vec4] =
      language === ShaderLanguage.WGSL
        ? ["uniforms.oceanFog", "scene.vEyePosition.xyz - fragmentInputs.vPositionW", "vec3f", "vec4f"]
        : ["oceanFog", "vEyePosition.xyz - vPositionW", "vec3", "vec4"];
    const least = `min(${fog}.x, min(${fog}.y, ${fog}.z))`;
    const colorLoss = `(${fog}.xyz - ${vec3}(${least})) / ${GAMMA} + ${vec3}(${least} * ${fog}.w)`;
    return { CUSTOM_FRAGMENT_BEFORE_FRAGCOLOR: `${color} *= exp(-length(${toEye}) * ${vec4}(${colorLoss}, ${least}));\n` };
  }
}

/** Fogs a scene's blended meshes and particles for a camera that is under water. */
export class BlendedFog {
  private readonly _extinction = new Vector3();
  private readonly _eye = new Vector3();
  /** For each system that is being fogged, what ends that. */
  private readonly _recolored = new Map<IParticleSystem, () => void>();

  public constructor(private readonly _scene: Scene) {
    extinctions.set(_scene, this._extinction);
  }

  /** `attenuation` is the water's. The extinction is as oceanExtinction has it. */
  public begin(eye: Vector3, attenuation: ArrayLike<number>): void {
    this._eye.copyFrom(eye);
    const { meshes, particleSystems } = this._scene;
    this._extinction.set(0.75 * attenuation[0] + 0.022, 0.75 * attenuation[1] + 0.022, 0.75 * attenuation[2] + 0.022);
    for (let i = 0; i < meshes.length; i++) {
      const { subMeshes } = meshes[i];
      for (let part = 0; part < (subMeshes?.length ?? 0); part++) {
        const material = subMeshes[part].getMaterial();
        if (!material?.needAlphaBlendingForMesh(meshes[i]) || !colorNameOf(material)) continue;
        if (!material.pluginManager?.getPlugin(PLUGIN)) new FogPlugin(material);
      }
    }
    for (let i = 0; i < particleSystems.length; i++) if (!this._recolored.has(particleSystems[i])) this._add(particleSystems[i]);
  }

  public end(): void {
    this._extinction.setAll(0);
  }

  public dispose(): void {
    for (const restore of this._recolored.values()) restore();
    extinctions.delete(this._scene);
  }

  private _add(system: IParticleSystem): void {
    const restore = recolorParticles(system, (particle) => this._fade(system, particle));
    this._recolored.set(system, restore);
    system.onDisposeObservable.add(() => this._recolored.delete(system));
  }

  private _fade({ blendMode }: IParticleSystem, { position, color }: Particle): void {
    const { x, y, z } = this._extinction;
    const least = Math.min(x, y, z);
    if (least === 0) return;
    const range = Vector3.Distance(this._eye, position);
    const added = blendMode === ADDED_WHATEVER_ITS_ALPHA ? least : 0;
    color.r *= Math.exp(-range * ((x - least) / GAMMA + added));
    color.g *= Math.exp(-range * ((y - least) / GAMMA + added));
    color.b *= Math.exp(-range * ((z - least) / GAMMA + added));
    color.a *= Math.exp(-range * least);
  }
}

export const blendedFogs = /* @__PURE__ */ new Shared((scene: Scene) => new BlendedFog(scene));
