import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Particle } from "@babylonjs/core/Particles/particle.js";
import { ParticleSystem } from "@babylonjs/core/Particles/particleSystem.js";
import "@babylonjs/core/Particles/particleSystemComponent.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { fraction, GRAVITY, Triple } from "../../model/math.js";
import type { SeaModel } from "../../model/seaModel.js";
import { SurfacePoint } from "../../model/surface/surfacePoint.js";
import { manageDepthMode } from "../../rendering/depthMode.js";
import type { SeaRenderer } from "../../rendering/seaRenderer.js";
import { sprays, type Spray, type SpraySource } from "../../rendering/sprites/spray.js";
import { isEyeSubmerged } from "../../rendering/submergedEye.js";
import { LOW_WIND } from "../../rendering/whiteWater.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { SPRITE_TEXELS, SPRITES_PER_ROW } from "./sprayTexture.js";

export interface ParticleKind {
  name: string;
  /** Of the whole capacity. */
  share: number;
  /** The row of the sprite sheet. */
  row: number;
  /** The share of gravity that it feels, and how fast it takes up the wind's speed, per second. */
  weight: number;
  drag: number;
  /** How many times its size it gains in its life. */
  growth: number;
  opacity: number;
  /** 0 for mist, and 1 for a mass of white water. */
  solidity: number;
  /** It rides on the surface. */
  floats: boolean;
}

export const SPRAY: ParticleKind = {
  name: "spray",
  share: 0.3,
  row: 0,
  weight: 0.55,
  drag: 1.3,
  growth: 2.4,
  opacity: 0.42,
  solidity: 0.25,
  floats: false,
};
export const CHURN: ParticleKind = {
  name: "churn",
  share: 0.64,
  row: 1,
  weight: 0.8,
  drag: 0.1,
  growth: 0.7,
  opacity: 0.95,
  solidity: 1,
  floats: false,
};
export const FOAM: ParticleKind = { ...CHURN, name: "foam", share: 0.06, weight: 0, drag: 0, growth: 0.3, opacity: 0.7, floats: true };

/** Position, velocity, size, life, colour, variety and tint. */
const BIRTH_FLOATS = 15;

/** The next particle. Fields, because numbers passed between functions would be allocated. */
export class Birth {
  public readonly position = new Triple(0.5, 0.5, 0.5);
  public readonly velocity = new Triple(0.5, 0.5, 0.5);
  /** Under the sea's light, and without it. */
  public readonly color = new Color3(0.5, 0.5, 0.5);
  public readonly tint = new Color3(0.5, 0.5, 0.5);
  public size = 0.5;
  public life = 0.5;
  /** From 0 to 1. It picks the sprite, its angle and its spin. */
  public variety = 0.5;
}

const spraySystems = /* @__PURE__ */ new WeakSet<object>();

/** True for a particle system that shows an ocean's water. */
export function isSpray(system: object): system is ParticleSystem {
  return spraySystems.has(system);
}

/**
 * One Babylon particle system, run on the ocean's clock and fed one particle at a time. The sea's spray draws those in the air,
 * unless the game has given the system a look, a layer or a rendering group of its own.
 */
export class ParticlePool implements SpraySource {
  public readonly system: ParticleSystem;
  private readonly _births: Float64Array;
  private readonly _water = new SurfacePoint();
  private readonly _renderer: SeaRenderer | null;
  private readonly _spray: Spray | null;
  private _pending = 0;

  /** With a template, its sizes, lives and colours hold, and a birth's size and colour multiply them. */
  public constructor(
    name: string,
    ocean: OceanSystem,
    private readonly _kind: ParticleKind,
    public readonly capacity: number,
    private readonly _look: { template: ParticleSystem } | { texture: BaseTexture },
  ) {
    const scene = ocean.getScene();
    this._renderer = "texture" in _look && !_kind.floats ? ocean._renderer : null;
    this._spray = this._renderer && sprays.acquire(this._renderer);
    this._spray?.addSource(this);
    this._births = new Float64Array(BIRTH_FLOATS * capacity);
    const system = (this.system =
      "template" in _look ? copyOf(_look.template, name, capacity, scene) : new ParticleSystem(name, capacity, scene, null, true));
    if ("texture" in _look) {
      system.particleTexture = _look.texture;
      system.blendMode = ParticleSystem.BLENDMODE_STANDARD;
      system.spriteCellWidth = system.spriteCellHeight = SPRITE_TEXELS;
      system.updateFunction = (particles) => this._move(particles);
      system.startPositionFunction = system.startDirectionFunction = () => {};
      system.applyFog = true;
    }
    Object.assign(system, {
      emitter: Vector3.Zero(),
      isLocal: false,
      doNotSerialize: true,
      disposeOnStop: false,
      preWarmCycles: 0,
      preWarmStepOffset: 1,
    });
    Object.assign(system, { manualEmitCount: 0, updateSpeed: 0, targetStopDuration: 0, startDelay: 0 });
    system.render = () => (this._isDrawnAsSpray || isEyeSubmerged(scene) ? 0 : ParticleSystem.prototype.render.call(system));
    spraySystems.add(system);
    manageDepthMode(system, scene);
    system.start();
  }

  /** How many more particles it has room for. */
  public get room(): number {
    return this.capacity - this.system.particles.length - this._pending;
  }

  private get _isDrawnAsSpray(): boolean {
    const { system, _look: look } = this;
    const sea = this._renderer?.mesh;
    if (!sea || !("texture" in look)) return false;
    const hasOwnLook = system.particleTexture !== look.texture || system.blendMode !== ParticleSystem.BLENDMODE_STANDARD;
    return !hasOwnLook && system.layerMask === sea.layerMask && system.renderingGroupId === sea.renderingGroupId;
  }

  /** Ignored when the pool is full. */
  public add({ position, velocity, size, life, color, variety, tint }: Birth): void {
    if (this.room <= 0) return;
    const { _births: births } = this;
    let at = BIRTH_FLOATS * this._pending++;
    births[at++] = position.x;
    births[at++] = position.y;
    births[at++] = position.z;
    births[at++] = velocity.x;
    births[at++] = velocity.y;
    births[at++] = velocity.z;
    births[at++] = size;
    births[at++] = life;
    births[at++] = color.r;
    births[at++] = color.g;
    births[at++] = color.b;
    births[at++] = variety;
    births[at++] = tint.r;
    births[at++] = tint.g;
    births[at] = tint.b;
  }

  public addParcels(spray: Spray): void {
    const { particles } = this.system;
    if (!this._isDrawnAsSpray || !this.system.getScene()!.particlesEnabled) return;
    const { parcel } = spray;
    parcel.solidity = this._kind.solidity;
    parcel.followsWhitecaps = false;
    for (let index = 0; index < particles.length; index++) {
      const particle = particles[index];
      const { position, direction, colorStep: tint } = particle;
      parcel.position.x = position.x;
      parcel.position.y = position.y;
      parcel.position.z = position.z;
      parcel.velocity.x = direction.x;
      parcel.velocity.y = direction.y;
      parcel.velocity.z = direction.z;
      parcel.tint.r = tint.r;
      parcel.tint.g = tint.g;
      parcel.tint.b = tint.b;
      parcel.size = particle.size * particle.scale.x;
      parcel.seconds = particle.age;
      parcel.age = particle.age / particle.lifeTime;
      parcel.seed = particle.angularSpeed + 0.5;
      parcel.opacity = particle.color.a;
      spray.add();
    }
  }

  /** Moves the particles under gravity and wind, and brings those that were added to life. */
  public advance(seconds: number, sea: SeaModel): void {
    const { system } = this;
    // Babylon's own step each frame has a speed of zero, and so only uploads the particles.
    system.updateSpeed = seconds;
    system.manualEmitCount = this._pending;
    system.animate(true);
    system.updateSpeed = 0;
    const firstNew = system.particles.length - this._pending;
    this._deliver();
    this._applyForces(seconds, sea, firstNew);
    if (this._kind.floats) this._float(sea);
  }

  public clear(): void {
    const { particles } = this.system;
    while (particles.length > 0) this.system.recycleParticle(particles[particles.length - 1]);
    this._pending = 0;
  }

  public dispose(): void {
    this._spray?.removeSource(this);
    if (this._renderer) sprays.release(this._renderer);
    this.system.dispose(false);
  }

  /** Takes the place of Babylon's own update, which does much that the built-in particles have no use for. */
  private _move(particles: Particle[]): void {
    const seconds = this.system.updateSpeed;
    for (let index = seconds > 0 ? particles.length - 1 : -1; index >= 0; index--) {
      const particle = particles[index];
      const { position, direction } = particle;
      position.x += seconds * direction.x;
      position.y += seconds * direction.y;
      position.z += seconds * direction.z;
      particle.angle += seconds * particle.angularSpeed;
      particle.age += seconds;
      if (particle.age >= particle.lifeTime) this.system.recycleParticle(particle);
    }
  }

  /** Babylon has put the new particles last. */
  private _deliver(): void {
    const { _births: births } = this;
    const { particles } = this.system;
    const isTemplate = "template" in this._look;
    for (let index = Math.max(particles.length - this._pending, 0), at = 0; index < particles.length; index++, at += BIRTH_FLOATS) {
      const particle = particles[index];
      const { color } = particle;
      particle.position.set(births[at], births[at + 1], births[at + 2]);
      particle.direction.set(births[at + 3], births[at + 4], births[at + 5]);
      color.set(color.r * births[at + 8], color.g * births[at + 9], color.b * births[at + 10], color.a);
      if (isTemplate) particle.scale.scaleInPlace(births[at + 6]);
      if (isTemplate) continue;
      particle.size = births[at + 6];
      particle.lifeTime = births[at + 7];
      // These particles have no use for a step in colour, so it holds their tint.
      particle.colorStep.set(births[at + 12], births[at + 13], births[at + 14], 0);
      const variety = births[at + 11];
      particle.cellIndex = SPRITES_PER_ROW * this._kind.row + Math.floor(SPRITES_PER_ROW * variety);
      particle.angle = fraction(37 * variety) - 0.5;
      particle.angularSpeed = fraction(1009 * variety) - 0.5;
    }
    this._pending = 0;
  }

  private _float(sea: SeaModel): void {
    const { particles } = this.system;
    const { _water: water } = this;
    for (let index = 0; index < particles.length; index++) {
      const { position, size } = particles[index];
      water.x = position.x;
      water.z = position.z;
      sea._surface.locate(water);
      position.y = water.height + 0.08 * size;
    }
  }

  private _applyForces(seconds: number, sea: SeaModel, firstNew: number): void {
    const { weight, drag, growth, opacity, floats } = this._kind;
    const { particles, gravity } = this.system;
    const { windSpeed, windDirection } = sea.conditions;
    const windX = LOW_WIND * windSpeed * Math.sin(windDirection);
    const windZ = LOW_WIND * windSpeed * Math.cos(windDirection);
    const pull = 1 - Math.exp(-drag * seconds);
    // A template may bring a gravity of its own.
    const fall = gravity.lengthSquared() > 0 ? 0 : weight * GRAVITY * seconds;
    const isTemplate = "template" in this._look;
    for (let index = 0; index < particles.length; index++) {
      const particle = particles[index];
      const { position, direction } = particle;
      if (index < firstNew) {
        const gainX = pull * (windX - direction.x);
        const gainY = -pull * direction.y - fall * (1 - pull / 2);
        const gainZ = pull * (windZ - direction.z);
        // The step was taken at the old velocity. With half the gain added, the path hardly depends on the frame rate.
        position.x += 0.5 * seconds * gainX;
        position.y += 0.5 * seconds * gainY;
        position.z += 0.5 * seconds * gainZ;
        direction.x += gainX;
        direction.y += gainY;
        direction.z += gainZ;
      }
      if (isTemplate) continue;
      const age = particle.age / particle.lifeTime;
      particle.scale.x = 1 + growth * age;
      particle.scale.y = floats ? 0.45 : particle.scale.x;
      particle.color.a = opacity * Math.min(0.3 + 7 * age, 1) * (1 - age * age) * (growth > 1 ? 1 - 0.7 * age : 1);
    }
  }
}

/** A system's capacity is fixed when it is made, so the copy goes by way of its serialized form. */
function copyOf(template: ParticleSystem, name: string, capacity: number, scene: Scene): ParticleSystem {
  const stored = template.serialize(false) as Record<string, unknown>;
  for (const shared of ["texture", "textureName", "noiseTexture", "subEmitters", "emitterId"]) delete stored[shared];
  const copy = ParticleSystem.Parse({ ...stored, name, id: name, emitter: [0, 0, 0] }, scene, "", true, capacity);
  copy.particleTexture = template.particleTexture;
  return copy;
}
