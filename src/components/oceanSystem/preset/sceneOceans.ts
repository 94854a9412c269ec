import type { IAssetContainer } from "@babylonjs/core/IAssetContainer.js";
import { AddParser, GetParser } from "@babylonjs/core/Loading/Plugins/babylonFileParser.function.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ISceneSerializableComponent } from "@babylonjs/core/sceneComponent.js";
import { addSceneComponent, findSceneComponent } from "../../../babylon/scenes.js";
import type { OceanSystem } from "../oceanSystem.js";
import { SCENE_FIELD } from "./presetFormat.js";
import { writePreset } from "./writePreset.js";

export const COMPONENT_NAME = "BabylonOcean";

function warnOfUnreadOceans(file: Record<string, unknown>): void {
  if (file[SCENE_FIELD]) {
    Logger.Warn("babylon-ocean: this file holds an ocean, which was left out. Call RegisterOceanLoader() before loading it.");
  }
}

/** The oceans of one scene. SceneSerializer and asset containers reach them through this. */
export class SceneOceans implements ISceneSerializableComponent {
  public readonly name = COMPONENT_NAME;
  public oceans: readonly OceanSystem[] = [];
  /** The oceans of each loaded container exist only while it is in the scene. */
  public readonly containers = new WeakMap<IAssetContainer, { create(): OceanSystem[]; created?: OceanSystem[] }>();

  private constructor(public readonly scene: Scene) {
    addSceneComponent(scene, this);
    if (!GetParser(COMPONENT_NAME)) AddParser(COMPONENT_NAME, warnOfUnreadOceans);
  }

  public static Of(scene: Scene): SceneOceans {
    return (findSceneComponent(scene, COMPONENT_NAME) as SceneOceans | null) ?? new SceneOceans(scene);
  }

  public add(ocean: OceanSystem): void {
    this.oceans = [...this.oceans, ocean];
    ocean.onDisposeObservable.add(() => (this.oceans = this.oceans.filter((other) => other !== ocean)));
  }

  public serialize(file: Record<string, unknown>): void {
    if (this.oceans.length > 0) file[SCENE_FIELD] = this.oceans.map((ocean) => writePreset(ocean, "scene"));
  }

  public addFromContainer(container: IAssetContainer): void {
    const entry = this.containers.get(container);
    if (entry) entry.created ??= entry.create();
  }

  public removeFromContainer(container: IAssetContainer): void {
    const entry = this.containers.get(container);
    for (const ocean of entry?.created ?? []) ocean.dispose();
    delete entry?.created;
  }

  // Each ocean follows its scene's frames, lost contexts and disposal by itself.
  public register(): void {}
  public rebuild(): void {}
  public dispose(): void {}
}
