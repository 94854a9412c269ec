import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { flagOption, numberOption, required, type OptionSchema, type OptionSpec } from "../../model/options/optionSchema.js";
import { invalidValue, isRecord, readOption, readOptions } from "../../model/options/readOptions.js";
import { unpackHeights } from "../../model/shore/bed/heightGrid.js";
import { COAST_OPTIONS } from "../../model/shore/coastOptions.js";
import { Weather } from "../../model/surface/weather.js";
import { WeatherTimeline } from "../../model/surface/weatherTimeline.js";
import { DISTURBANCE_OPTIONS, type Disturbance } from "../../model/wake/disturbance.js";
import { BreakingWaveParticles } from "../breakingWaveParticles/breakingWaveParticles.js";
import { DryLand } from "../inland/dryLand.js";
import { DryVolume, type SharedShape } from "../inland/dryVolume.js";
import { LocalWater, type LocalWaterOptions } from "../inland/localWater.js";
import { River, type RiverOptions } from "../inland/river.js";
import { WaterBody } from "../inland/waterBody.js";
import { OceanEffects } from "../oceanEffects/oceanEffects.js";
import type { NamedComponent, Part } from "../oceanSystem/oceanParts.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { SeaSunLight } from "../seaSunLight/seaSunLight.js";
import { ShipMotion } from "../shipMotion/shipMotion.js";
import { CreateBeachMesh, makeBeachMesh } from "../surfZone/beachMesh.js";
import { SurfZone } from "../surfZone/surfZone.js";
import { ThermalView } from "../thermalView/thermalView.js";
import { WakeSequencer } from "../wakeSequencer/wakeSequencer.js";
import { WaterDisturbances } from "../wakeSequencer/waterDisturbances.js";
import { WaterRipples } from "../waterRipples/waterRipples.js";
import { pick } from "../oceanSystem/preset/writePreset.js";

const HIGHEST_LEVEL = 1e5;

export type Options = Record<string, unknown>;

/** How one class of component is made from a preset, and changed by one. */
export interface ComponentKind {
  create(name: string, ocean: OceanSystem, options: Options, node: TransformNode | undefined): NamedComponent;
  /** Takes what `create` does, or what `optionsOf` gave. */
  update(part: Part, options: Options): void;
  restoreState?(component: NamedComponent, state: unknown): void;
}

const isPlainData = (value: unknown): boolean => !isRecord(value) || !("uniqueId" in value || "_isDirty" in value);

/** Sets the live options that differ, since some are slow to set, or restart what is running. */
export function assignOptions(target: object, schema: OptionSchema, current: object, options: Options): void {
  for (const [name, value] of Object.entries(readOptions<Options>(schema, options))) {
    const old: unknown = Reflect.get(current, name);
    const isSame = old === value || ([old, value].flat().every(isPlainData) && JSON.stringify(old) === JSON.stringify(value));
    if (!isSame) (target as Options)[name] = value;
  }
}

function updateLiveOptions({ component, schema, values }: Part, options: Options): void {
  assignOptions(component, schema, values, options);
}

function unpackBed(options: Options): Options {
  const grid = options.bathymetry;
  if (!isRecord(grid) || typeof grid.elevations !== "string") return options;
  return { ...options, bathymetry: { ...grid, elevations: unpackHeights(grid.elevations, "bathymetry.elevations") } };
}

/** A zone refuses a bed that is dry, but the tide may have run out since this one was accepted. */
function atHighTide<T>({ model }: OceanSystem, work: () => T): T {
  const { timeline } = model._openSea;
  model._openSea.timeline = new WeatherTimeline(new Weather({ beaufort: 0, level: HIGHEST_LEVEL }));
  try {
    return work();
  } finally {
    model._openSea.timeline = timeline;
  }
}

function updateZone(part: Part, options: Options): void {
  const zone = part.component as SurfZone;
  const { areaOfInterest, ...coast } = options;
  if (areaOfInterest !== undefined) zone.areaOfInterest = areaOfInterest as SurfZone["areaOfInterest"];
  if (JSON.stringify(zone.coast._serialize()) === JSON.stringify(coast)) return;
  const resets = Object.fromEntries(Object.keys(COAST_OPTIONS).map((name) => [name, null]));
  zone.setOptions({ ...resets, ...unpackBed(coast) });
}

/** All at once, since one option may not suit the old value of another. */
function updateInland({ component }: Part, { shape, ...options }: Options): void {
  const inland = component as LocalWater;
  const old = inland._storedOptions() as Options;
  inland.setOptions(
    Object.fromEntries(Object.entries(options).filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(old[name]))),
  );
  if (shape) (component as DryVolume)._placeShared(shape as SharedShape);
}

interface Shine {
  intensity?: number;
  diffuse?: { r: number; g: number; b: number };
  specular?: Shine["diffuse"];
  enabled?: boolean;
}

/** Parts what a SeaSunLight has as any Babylon light does from its own options. */
function splitLight(options: Options): [shine: Shine, own: Options] {
  const amount = numberOption(-Number.MAX_VALUE, Number.MAX_VALUE, "", "");
  const color: OptionSpec = { kind: "group", description: "", fields: { r: required(amount), g: required(amount), b: required(amount) } };
  const schema = { intensity: amount, diffuse: color, specular: color, enabled: flagOption("") };
  return [
    readOptions(schema, pick(options, Object.keys(schema))),
    Object.fromEntries(Object.entries(options).filter(([name]) => !Object.hasOwn(schema, name))),
  ];
}

function applyShine(
  light: SeaSunLight,
  { intensity = light.intensity, diffuse = light.diffuse, specular = light.specular, enabled = true }: Shine,
): SeaSunLight {
  light.intensity = intensity;
  light.diffuse = light.diffuse.clone().set(diffuse.r, diffuse.g, diffuse.b);
  light.specular = light.specular.clone().set(specular.r, specular.g, specular.b);
  light.setEnabled(enabled);
  return light;
}

function restoreDisturbances(component: NamedComponent, state: unknown): void {
  const kind: OptionSpec = { kind: "choice", choices: ["splash", "downwash"], required: true, description: "" };
  const start = required(numberOption(-Number.MAX_VALUE, Number.MAX_VALUE, "s", ""));
  const stored = readOption<Disturbance[]>(
    { kind: "list", maxLength: 1e5, description: "", fields: { kind, start, ...DISTURBANCE_OPTIONS } },
    state,
    "state",
  );
  (component as WaterDisturbances)._restoreState(stored);
}

const restoreOwnState = (component: NamedComponent, state: unknown): void => (component as ShipMotion | WakeSequencer).restoreState(state);

/** By the name that a preset stores. States are restored in this order: a ship places the node that its wake follows. */
export const COMPONENT_KINDS: Readonly<Record<string, ComponentKind>> = {
  SeaSunLight: {
    create(name, ocean, options) {
      const [shine, own] = splitLight(options);
      return applyShine(new SeaSunLight(name, ocean, own), shine);
    },
    update(part, options) {
      const [shine, own] = splitLight(options);
      updateLiveOptions(part, own);
      applyShine(part.component as SeaSunLight, shine);
    },
  },
  SurfZone: {
    create: (name, ocean, options) => atHighTide(ocean, () => new SurfZone(name, ocean, unpackBed(options))),
    update: updateZone,
  },
  BeachMesh: {
    create(name, _ocean, { zone, ...options }, node) {
      if (!node) return CreateBeachMesh(name, zone as SurfZone, options);
      if (node.getClassName() !== "Mesh") throw invalidValue("node", "a mesh", node);
      return makeBeachMesh(() => node as Mesh, zone as SurfZone, options);
    },
    update() {
      // Its options are fixed when it is made, and it follows its zone's bed by itself.
    },
  },
  WaterBody: { create: (name, ocean, options) => new WaterBody(name, ocean, options), update: updateInland },
  River: { create: (name, ocean, options) => new River(name, ocean, options as unknown as RiverOptions), update: updateInland },
  LocalWater: {
    create: (name, ocean, options) => new LocalWater(name, ocean, options as unknown as LocalWaterOptions),
    update: updateInland,
  },
  DryLand: { create: (name, ocean, options) => new DryLand(name, ocean, options), update: updateInland },
  DryVolume: {
    create: (name, ocean, options, mesh) =>
      mesh ? new DryVolume(name, ocean, mesh as Mesh, options) : DryVolume._FromShared(name, ocean, options as { shape: SharedShape }),
    update: updateInland,
  },
  BreakingWaveParticles: { create: (name, ocean, options) => new BreakingWaveParticles(name, ocean, options), update: updateLiveOptions },
  OceanEffects: { create: (name, ocean, options) => new OceanEffects(name, ocean, options), update: updateLiveOptions },
  WaterRipples: { create: (name, ocean, options) => new WaterRipples(name, ocean, options), update: updateLiveOptions },
  ShipMotion: {
    create: (name, ocean, options, node) => new ShipMotion(name, ocean, node!, options),
    update: updateLiveOptions,
    restoreState: restoreOwnState,
  },
  WakeSequencer: {
    create: (name, ocean, options, node) => new WakeSequencer(name, ocean, node!, options),
    update: updateLiveOptions,
    restoreState: restoreOwnState,
  },
  ThermalView: {
    create: (name, ocean, options, camera) => new ThermalView(name, ocean, camera as unknown as Camera, options),
    update: updateLiveOptions,
  },
  WaterDisturbances: {
    create: (name, ocean, options) => new WaterDisturbances(name, ocean, options),
    update: updateLiveOptions,
    restoreState: restoreDisturbances,
  },
};
