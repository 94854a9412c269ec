import { Logger } from "@babylonjs/core/Misc/logger.js";
import { isRecord } from "../../../model/options/readOptions.js";
import { writeSnapshot } from "../../../model/snapshot.js";
import { writeAir } from "../air.js";
import { OCEAN_OPTIONS } from "../oceanOptions.js";
import type { Part } from "../oceanParts.js";
import type { OceanSystem } from "../oceanSystem.js";
import type { DryVolume } from "../../inland/dryVolume.js";
import type { SeaSunLight } from "../../seaSunLight/seaSunLight.js";
import type { ShipMotion } from "../../shipMotion/shipMotion.js";
import type { SurfZone } from "../../surfZone/surfZone.js";
import type { WaterDisturbances } from "../../wakeSequencer/waterDisturbances.js";
import { FORMAT, VERSION, type OceanPreset, type StoredComponent } from "./presetFormat.js";
import { objectsOf, REFERENCE_KINDS, type Reference } from "./references.js";

/** "scene" is for a scene's file: it has the state, and leaves out what that file will not hold. */
export type Purpose = "settings" | "state" | "scene" | "network";

class Unsaved extends Error {}

export function pick(source: object, names: readonly string[]): Record<string, unknown> {
  return Object.fromEntries(names.map((name) => [name, Reflect.get(source, name)]));
}

/** The node that a component was made for: a ship's, a wake's, a dry volume's mesh, or a thermal view's camera. */
export function nodeOf(component: object): unknown {
  return Reflect.get(component, "node") ?? Reflect.get(component, "camera") ?? Reflect.get(component, "_node");
}

/** The options that would make this component again. */
export function optionsOf({ type, component, schema, values }: Part): Record<string, unknown> {
  if (type === "SurfZone") {
    const zone = component as SurfZone;
    return { ...(zone.coast._serialize() as object), areaOfInterest: zone.areaOfInterest };
  }
  if ("_storedOptions" in component) return (component as { _storedOptions(): Record<string, unknown> })._storedOptions();
  const options = pick(values, Object.keys(schema));
  // Babylon saves no physics bodies. The ship takes up the one that the game gives its node again.
  if (type === "ShipMotion" && options.body) options.body = "auto";
  if (type !== "SeaSunLight") return options;
  const light = component as SeaSunLight;
  return { ...options, ...pick(light, ["intensity", "diffuse", "specular"]), enabled: light.isEnabled(false) };
}

/** What a component has come to by running, where that bears on the water or on a node. */
export function stateOf({ type, component }: Part): unknown {
  if (type === "WaterDisturbances") return (component as WaterDisturbances)._serializeState();
  return (component as Partial<ShipMotion>).serializeState?.();
}

class PresetWriter {
  public constructor(
    private readonly _ocean: OceanSystem,
    private readonly _purpose: Purpose,
  ) {}

  public write(): OceanPreset {
    const { _ocean: ocean } = this;
    const sea = ocean.model.options;
    // A change of spectrum leaves these behind, out of use.
    if ((sea.spectrum ?? "jonswap") !== "jonswap") delete sea.fetch;
    if (sea.spectrum !== "phillips") delete sea.phillips;
    const material = ocean.material === ocean._renderer?.defaultMaterial ? null : ocean.material;
    const preset: OceanPreset = {
      format: FORMAT,
      version: VERSION,
      name: ocean.name,
      sea,
      options: this._encodeOptions(ocean.name, { ...pick(ocean, Object.keys(OCEAN_OPTIONS)), ...ocean._air.targets, material }),
      components: ocean._parts.flatMap((part) => this._unlessUnsaved(`"${part.component.name}"`, () => this.writePart(part)) ?? []),
    };
    if (this._purpose !== "settings") {
      preset.state = writeSnapshot(ocean.model._openSea.timeline, ocean.time, []);
      preset.air = writeAir(ocean._air.shared);
    }
    return JSON.parse(JSON.stringify(preset)) as OceanPreset;
  }

  public writePart(part: Part): StoredComponent {
    const { type, component } = part;
    // A scene's file holds a beach mesh itself, with whatever the game has done to it.
    const own = type === "DryVolume" && this._purpose === "network" ? undefined : nodeOf(component);
    const node = type === "BeachMesh" && this._purpose === "scene" ? component : own;
    const options = this._purpose === "network" ? {} : this._encodeOptions(component.name, optionsOf(part));
    if (type === "BeachMesh") {
      options.zone = this._ocean._parts
        .filter((other) => other.type === "SurfZone")
        .findIndex((other) => other.component === Reflect.get(part.values, "zone"));
    }
    return {
      type,
      name: component.name,
      node: this.encode(node),
      options,
      state: this._purpose === "settings" ? undefined : stateOf(part),
    };
  }

  private _encodeOptions(owner: string, options: Record<string, unknown>): Record<string, unknown> {
    const encoded = Object.entries(options).map(([name, value]) => [
      name,
      this._unlessUnsaved(`"${name}" of "${owner}"`, () => this.encode(value)),
    ]);
    return Object.fromEntries(encoded) as Record<string, unknown>;
  }

  public encode(value: unknown): unknown {
    if (value === Infinity) return "Infinity";
    if (Array.isArray(value)) return value.map((item) => this.encode(item));
    if (!isRecord(value)) return value;
    // A plain object has no prototype but Object's, of whichever realm.
    const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
    if (isPlain) return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, this.encode(field)]));
    const reference = this._refer(value);
    if (reference) return reference;
    if ("uniqueId" in value) throw new Unsaved(`"${String(value.name)}" is not in the scene`);
    return pick(value, "r" in value ? ["r", "g", "b"] : ["x", "z"]);
  }

  private _refer(value: object): Reference | undefined {
    if (value === this._ocean.mesh) return { ref: "sea" };
    const isForScene = this._purpose === "scene";
    for (const ref of REFERENCE_KINDS) {
      const objects = objectsOf(this._ocean.getScene(), ref);
      const found = objects.find((object) => (ref === "position" ? object.position : object) === value);
      if (!found) continue;
      if (isForScene && found.doNotSerialize) throw new Unsaved(`"${found.name}" has doNotSerialize set`);
      const index = objects.filter(({ name, doNotSerialize }) => name === found.name && !(isForScene && doNotSerialize)).indexOf(found);
      return {
        ref,
        name: found.name,
        index: index || undefined,
        uniqueId: isForScene || this._purpose === "network" ? found.uniqueId : undefined,
      };
    }
    return undefined;
  }

  /** A file that named something which it does not hold could never be loaded. */
  private _unlessUnsaved<T>(what: string, write: () => T): T | undefined {
    try {
      return write();
    } catch (error) {
      if (!(error instanceof Unsaved)) throw error;
      Logger.Warn(`babylon-ocean: ${what} is not saved, because ${error.message}.`);
      return undefined;
    }
  }
}

export function writePreset(ocean: OceanSystem, purpose: Purpose): OceanPreset {
  return new PresetWriter(ocean, purpose).write();
}

/** One component, with its state. */
export function writeComponent(ocean: OceanSystem, part: Part): StoredComponent {
  return { ...new PresetWriter(ocean, "network").writePart(part), options: writeOptions(ocean, part) };
}

/** One component's options, as replicas get them. */
export function writeOptions(ocean: OceanSystem, part: Part): Record<string, unknown> {
  const options = optionsOf(part);
  // Where a zone raises its events is each machine's own choice, and a replica need not have a dry volume's mesh.
  delete options.areaOfInterest;
  if (part.type === "DryVolume") options.shape = (part.component as DryVolume)._sharedShape;
  return encodeForNetwork(ocean, options) as Record<string, unknown>;
}

export function encodeForNetwork(ocean: OceanSystem, value: unknown): unknown {
  return new PresetWriter(ocean, "network").encode(value);
}
