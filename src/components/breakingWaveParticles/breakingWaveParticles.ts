import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { ParticleSystem } from "@babylonjs/core/Particles/particleSystem.js";
import { readOptions } from "../../model/options/readOptions.js";
import { BreakEvents, type BreakingWave } from "../../model/shore/breakEvents.js";
import { ImpactEvents, type WaveImpact } from "../../model/shore/impactEvents.js";
import { defineLiveOptions } from "../liveOptions.js";
import { notifySafely } from "../notifySafely.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { findObserver } from "../findObserver.js";
import { requireOcean } from "../requireOcean.js";
import { toBreaker, type Breaker } from "./breaker.js";
import { Emitter } from "./emitter.js";
import { ImpactSpray } from "./impactSpray.js";
import { PARTICLE_DEFAULTS, PARTICLE_OPTIONS, type BreakingWaveParticlesOptions, type ParticleSettings } from "./particleOptions.js";
import { CHURN, FOAM, ParticlePool, SPRAY } from "./particlePool.js";
import { Spindrift } from "./spindrift.js";
import { createSprayTexture } from "./sprayTexture.js";
import { SurfSpray } from "./surfSpray.js";

/** Particles are made no more often than this, and for no more time than the second at once. */
const EMISSION_INTERVAL = 1 / 31;
const LONGEST_EMISSION = 0.25;
/** After a longer step, whatever was in the air is gone. */
const LONGEST_STEP = 2;

/** Spray, churn and foam from the breakers of an ocean's surf zones, and spindrift from its whitecaps. */
export class BreakingWaveParticles implements OceanComponent {
  /** Raised for each breaker before it gets particles. Observers can restyle or veto it. */
  public readonly onBreakerObservable = new Observable<Breaker>();
  public readonly onDisposeObservable = new Observable<BreakingWaveParticles>();

  // Each of these is described in BreakingWaveParticlesOptions.
  declare public radius: number;
  declare public density: number;
  declare public capacity: number;
  declare public peakThreshold: number | null;
  declare public spindrift: boolean;
  declare public template: ParticleSystem | null;
  declare public observer: { x: number; z: number } | null;

  private readonly _emitter = new Emitter();
  private readonly _events: BreakEvents;
  private readonly _surf: SurfSpray;
  private readonly _impacts: ImpactEvents;
  private readonly _bursts = new ImpactSpray(this._emitter);
  private readonly _whitecaps: Spindrift;
  private _pools: ParticlePool[] = [];
  private _texture: BaseTexture | null = null;
  private _sinceEmission = 0;
  private _isDisposed = false;

  public constructor(
    public readonly name: string,
    public readonly ocean: OceanSystem,
    options: BreakingWaveParticlesOptions = {},
  ) {
    requireOcean(ocean);
    const settings: ParticleSettings = { ...PARTICLE_DEFAULTS, ...readOptions<BreakingWaveParticlesOptions>(PARTICLE_OPTIONS, options) };
    defineLiveOptions(this, PARTICLE_OPTIONS, settings, (option) => {
      if (this._isDisposed) throw new Error(`babylon-ocean: the particles "${name}" have been disposed of.`);
      if (option === "capacity" || option === "template") this._createPools();
    });
    this._events = new BreakEvents(ocean.model);
    this._impacts = new ImpactEvents(ocean.model);
    this._surf = new SurfSpray(ocean.model, this._emitter);
    this._whitecaps = new Spindrift(ocean.model, this._emitter, {
      hasObservers: () => this.onBreakerObservable.hasObservers(),
      accept: (breaker) => this._accept(breaker),
    });
    this._createPools();
    ocean._addComponent(this, { type: "BreakingWaveParticles", component: this, schema: PARTICLE_OPTIONS, values: settings });
    if (ocean._renderer) ocean._renderer.sprayMakers++;
  }

  /** Spray, churn and foam, or the one copy of the template. They are replaced when `capacity` or `template` changes. */
  public get particleSystems(): ParticleSystem[] {
    return this._pools.map(({ system }) => system);
  }

  /** How many particles are alive. */
  public get activeCount(): number {
    return this._pools.reduce((sum, { system }) => sum + system.particles.length, 0);
  }

  public get isDisposed(): boolean {
    return this._isDisposed;
  }

  public getClassName(): string {
    return "BreakingWaveParticles";
  }

  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    this.ocean._removeComponent(this);
    if (this.ocean._renderer) this.ocean._renderer.sprayMakers--;
    for (const pool of this._pools.splice(0)) pool.dispose();
    this._texture?.dispose();
    notifySafely(this.onDisposeObservable, this);
    this.onBreakerObservable.clear();
    this.onDisposeObservable.clear();
  }

  /** @internal */
  public _jump(): void {
    this._surf.clear();
    this._bursts.clear();
    for (const pool of this._pools) pool.clear();
  }

  /** @internal */
  public _advance(seconds: number): void {
    if (seconds < 0 || seconds > LONGEST_STEP) return this._jump();
    const { _emitter: emitter, observer } = this;
    if (observer) {
      emitter.area.x = observer.x;
      emitter.area.z = observer.z;
    } else findObserver(this.ocean.getScene(), emitter.area);
    emitter.area.radius = this.radius;
    emitter.density = this.density;
    this._sinceEmission += seconds;
    if (this.radius > 0 && this.density > 0 && Number.isFinite(emitter.area.x + emitter.area.z)) {
      this._events.advance(seconds, emitter.area, this._onBreak);
      this._impacts.advance(seconds, emitter.area, this._onImpact);
      const mayEmit = emitter.startRound(this.ocean, Math.min(this._sinceEmission, LONGEST_EMISSION));
      if (mayEmit && (emitter.isShared || this._sinceEmission >= EMISSION_INTERVAL) && !this._isDisposed) this._emit();
    }
    for (let index = 0; index < this._pools.length; index++) this._pools[index].advance(seconds, this.ocean.model);
  }

  private _emit(): void {
    this._sinceEmission = 0;
    this._emitter.updateLight(this.ocean);
    this._surf.emit();
    this._bursts.emit(this.ocean.time);
    if (this.spindrift) this._whitecaps.emit(this.peakThreshold);
  }

  private readonly _onBreak = (wave: BreakingWave): void => {
    const { x, y, z } = wave.velocity;
    const breaker = toBreaker(wave);
    if (this._accept(breaker)) this._surf.add(breaker, { x: breaker.velocity.x - x, y: breaker.velocity.y - y, z: breaker.velocity.z - z });
  };

  private readonly _onImpact = ({ position, normal, height, speed, time }: WaveImpact): void => {
    const breaker = toBreaker({ position, velocity: { x: 0, y: speed, z: 0 }, height, depth: 0, type: "surging", time });
    if (this._accept(breaker)) this._bursts.add(breaker, normal);
  };

  private _accept(breaker: Breaker): boolean {
    notifySafely(this.onBreakerObservable, breaker);
    const { size, density, tint, velocity } = breaker;
    const isUsable = Number.isFinite(size + density + tint?.r + tint?.g + tint?.b + velocity?.x + velocity?.y + velocity?.z);
    // More than this would only fill the pools.
    breaker.density = Math.min(density, 100);
    return isUsable && !breaker.isVetoed && !this._isDisposed;
  }

  private _createPools(): void {
    const { name, ocean, template, capacity, _emitter: emitter } = this;
    const pools = template
      ? [new ParticlePool(name, ocean, SPRAY, capacity, { template })]
      : [SPRAY, CHURN, FOAM].map((kind) => {
          const texture = (this._texture ??= createSprayTexture(ocean.getScene()));
          return new ParticlePool(`${name} ${kind.name}`, ocean, kind, Math.max(Math.floor(kind.share * capacity), 1), { texture });
        });
    for (const pool of this._pools) pool.dispose();
    this._pools = pools;
    [emitter.spray, emitter.churn = pools[0], emitter.foam = pools[0]] = pools;
    emitter.hasTemplate = template !== null;
  }
}
