import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { SEA_OPTIONS } from "../../model/seaOptions.js";
import { readSnapshot } from "../../model/snapshot.js";
import type { WeatherTimeline } from "../../model/surface/weatherTimeline.js";
import { readAir } from "../oceanSystem/air.js";
import { OCEAN_OPTIONS } from "../oceanSystem/oceanOptions.js";
import type { Part } from "../oceanSystem/oceanParts.js";
import { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { assignOptions, COMPONENT_KINDS, type Options } from "./componentKinds.js";
import type { OceanPreset, StoredComponent } from "../oceanSystem/preset/presetFormat.js";
import { decode } from "./readPreset.js";
import type { Assets } from "../oceanSystem/preset/references.js";
import { nodeOf, optionsOf, pick, stateOf } from "../oceanSystem/preset/writePreset.js";

/** Adds to an error the part of the preset that caused it. */
function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const cause = (error instanceof Error ? error.message : String(error)).replace(/^babylon-ocean: /, "");
    throw new RangeError(`babylon-ocean: the preset's ${place} cannot be loaded: ${cause}`, { cause: error });
  }
}

const placeOf = ({ type, name }: StoredComponent): string => `${type} ${JSON.stringify(name)}`;

/** Returns what puts the node back where it is now. */
function rememberPlace(node: TransformNode): () => void {
  const [position, rotation, quaternion] = [node.position.clone(), node.rotation?.clone(), node.rotationQuaternion?.clone()];
  return () => {
    node.position.copyFrom(position);
    if (rotation) node.rotation.copyFrom(rotation);
    if (quaternion) node.rotationQuaternion!.copyFrom(quaternion);
  };
}

function setTimeline(ocean: OceanSystem, timeline: WeatherTimeline, time: number): void {
  ocean.model._setTimeline(timeline);
  ocean._renderer?.followStyle();
  if (time !== ocean.time) ocean.time = time;
}

export function restoreStates(states: (readonly [part: Part, state: unknown])[]): void {
  for (const [type, kind] of Object.entries(COMPONENT_KINDS)) {
    for (const [{ component }, state] of states.filter(([part, state]) => part.type === type && state !== undefined)) {
      within(`state of ${type} ${JSON.stringify(component.name)}`, () => kind.restoreState?.(component, state));
    }
  }
}

/** The parts among which the stored component of this index may be found. */
type Chooser = (index: number) => readonly Part[];

/** One application of a preset. Each step first notes how to undo itself, so that a failure leaves the scene as it was. */
class Application {
  private readonly _undo: (() => void)[] = [];
  private readonly _placed: Part[] = [];

  public constructor(
    private readonly _ocean: OceanSystem,
    private readonly _assets: Assets,
  ) {}

  public run(preset: OceanPreset): void {
    this._allOrNothing(() => {
      within("sea", () => this._setSea(preset));
      this._undo.push(this._ocean._air.remember());
      within("options", () => this._setOptions(preset.options));
      within("air", () => this._ocean._air.adopt(readAir(preset.air, "air")));
      this._placeAll(preset.components);
    });
  }

  public runShared(timeline: WeatherTimeline | undefined, components: StoredComponent[], choose: Chooser): Part[] {
    const { _ocean: ocean } = this;
    const setSea = (next: WeatherTimeline): void => {
      setTimeline(ocean, next, ocean.time);
      ocean._announceSea();
    };
    this._allOrNothing(() => {
      const old = ocean.model._openSea.timeline;
      if (timeline) this._undo.push(() => setSea(old));
      // Before the ships' states, since a sudden change of sea moves them.
      if (timeline) setSea(timeline);
      this._placeAll(components, choose);
    });
    return this._placed;
  }

  private _allOrNothing(work: () => void): void {
    try {
      const states = this._ocean._parts.map((part) => [part, stateOf(part)] as const);
      this._undo.push(() => restoreStates(states));
      work();
    } catch (error) {
      for (const undo of this._undo.reverse()) undo();
      throw error;
    }
  }

  private _placeAll(components: StoredComponent[], choose: Chooser = () => this._ocean._parts): void {
    components.forEach((stored, index) => this._placed.push(within(placeOf(stored), () => this._place(stored, choose(index)))));
    restoreStates(components.map(({ state }, index) => [this._placed[index], state]));
  }

  private _setSea({ sea, state }: OceanPreset): void {
    const { _ocean: ocean } = this;
    const { timeline, time } = ocean.model._openSea;
    const stored = state === undefined ? undefined : readSnapshot(state);
    ocean.model.setSea({ ...Object.fromEntries(Object.keys(SEA_OPTIONS).map((name) => [name, null])), ...sea });
    this._undo.push(() => setTimeline(ocean, timeline, time));
    setTimeline(ocean, stored?.timeline ?? ocean.model._openSea.timeline, stored?.time ?? time);
  }

  private _setOptions(stored: Options): void {
    const { _ocean: ocean } = this;
    const old = pick(ocean, Object.keys(OCEAN_OPTIONS));
    const oldMaterial = ocean.material === ocean._renderer?.defaultMaterial ? null : ocean.material;
    this._undo.push(() => Object.assign(ocean, old, { material: oldMaterial }));
    const { material, ...options } = stored;
    assignOptions(ocean, OCEAN_OPTIONS, ocean, this._decode(options));
    // A server has no use for the material, and need not have it.
    if (material !== undefined && ocean.mesh) ocean.material = this._decode<NodeMaterial | null>(material);
  }

  /** Changes the candidate of this type and name, or makes one. */
  private _place(stored: StoredComponent, candidates: readonly Part[]): Part {
    const { _ocean: ocean } = this;
    const kind = COMPONENT_KINDS[stored.type];
    const options = this._decode<Options>(stored.options);
    const node = this._decode<TransformNode | undefined>(stored.node);
    if (stored.type === "BeachMesh") {
      options.zone = this._placed.filter(({ type }) => type === "SurfZone")[options.zone as number]?.component;
    }
    const isMatch = ({ type, component }: Part): boolean =>
      type === stored.type && component.name === stored.name && nodeOf(component) === node;
    const existing = candidates.find((part) => isMatch(part) && !this._placed.includes(part));
    if (existing) {
      const old = { ...optionsOf(existing), ...(existing.type === "ShipMotion" && pick(existing.values, ["body"])) };
      this._undo.push(() => kind.update(existing, old));
      kind.update(existing, options);
      return existing;
    }
    if (node?.position) this._undo.push(rememberPlace(node));
    const component = kind.create(stored.name, ocean, options, node);
    this._undo.push(() => component.dispose());
    return ocean._parts.find((part) => part.component === component)!;
  }

  private _decode<T>(value: unknown): T {
    return decode(value, this._ocean, this._assets) as T;
  }
}

/** Takes a checked preset. Names are looked up in `assets`. */
export function applyPreset(ocean: OceanSystem, preset: OceanPreset, assets: Assets): void {
  new Application(ocean, assets).run(preset);
  ocean._announceSea();
  if (preset.state === undefined) return;
  const { time } = ocean;
  // Bow waves and the like follow from the restored state at the next step, which a paused ocean would never take.
  const settle = (): void => void (ocean.isDisposed || ocean.time !== time || ocean.step(0));
  settle();
  // They depend on the surf too, which a worker may still be solving. Whoever awaits readiness gets its error.
  ocean.model.whenReadyAsync().then(settle, () => {});
}

/** Sets a weather and some components at the model's time, and leaves the ocean's own options alone. Returns the part of each. */
export function applyComponents(
  ocean: OceanSystem,
  timeline: WeatherTimeline | undefined,
  components: StoredComponent[],
  choose: Chooser,
): Part[] {
  return new Application(ocean, ocean.getScene()).runShared(timeline, components, choose);
}

export function createFromPreset(preset: OceanPreset, scene: Scene, assets: Assets): OceanSystem {
  const ocean = new OceanSystem(preset.name, scene, { beaufort: 0, style: preset.sea.style });
  try {
    applyPreset(ocean, preset, assets);
  } catch (error) {
    ocean.dispose();
    throw error;
  }
  return ocean;
}
