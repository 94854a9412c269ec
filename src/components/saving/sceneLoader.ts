import type { AssetContainer } from "@babylonjs/core/assetContainer.js";
import "@babylonjs/core/Loading/Plugins/babylonFileLoader.js";
import { AddParser } from "@babylonjs/core/Loading/Plugins/babylonFileParser.function.js";
import { RegisterSceneLoaderPlugin, SceneLoader, type ISceneLoaderPlugin } from "@babylonjs/core/Loading/sceneLoader.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import "../../blocks/registerBlocks.js";
import { invalidValue } from "../../model/options/readOptions.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { createFromPreset } from "./applyPreset.js";
import { COMPONENT_KINDS } from "./componentKinds.js";
import { FORMAT, SCENE_FIELD, type OceanPreset } from "../oceanSystem/preset/presetFormat.js";
import { readPreset } from "./readPreset.js";
import { COMPONENT_NAME, SceneOceans } from "../oceanSystem/preset/sceneOceans.js";
import { pick } from "../oceanSystem/preset/writePreset.js";

/** What Babylon's loader sets on the scene itself, some of it before any other parser has had a look at the file. */
const SCENE_SETTINGS = [
  "useDelayedTextureLoading",
  "autoClear",
  "clearColor",
  "ambientColor",
  "gravity",
  "collisionsEnabled",
  "useRightHandedSystem",
  "fogMode",
  "fogColor",
  "fogStart",
  "fogEnd",
  "fogDensity",
  "metadata",
  "environmentTexture",
  "environmentIntensity",
  "iblIntensity",
  "activeCamera",
];

/** The file that Babylon's loader is reading, which it does all in one go. */
let reading: { isAppending: boolean; error?: Error } | undefined;
let isRegistered = false;

function createOceans(presets: readonly OceanPreset[], scene: Scene, container: AssetContainer): OceanSystem[] {
  const oceans: OceanSystem[] = [];
  try {
    for (const preset of presets) oceans.push(createFromPreset(preset, scene, container));
  } catch (error) {
    for (const ocean of oceans) ocean.dispose();
    throw error;
  }
  return oceans;
}

function createInContainer(presets: readonly OceanPreset[], scene: Scene, container: AssetContainer): OceanSystem[] {
  const oceans = createOceans(presets, scene, container);
  // A beach mesh is disposed of with its zone, so the next time it is made anew.
  for (const component of presets.flatMap(({ components }) => components)) if (component.type === "BeachMesh") delete component.node;
  return oceans;
}

function parseOceans(file: Record<string, unknown>, scene: Scene, container: AssetContainer): void {
  const stored = file[SCENE_FIELD];
  if (stored === undefined) return;
  try {
    if (!Array.isArray(stored)) throw invalidValue(SCENE_FIELD, "a list of ocean presets", stored);
    const presets = stored.map((preset) => readPreset(preset, Object.keys(COMPONENT_KINDS)));
    if (reading?.isAppending) createOceans(presets, scene, container);
    else SceneOceans.Of(scene).containers.set(container, { create: () => createInContainer(presets, scene, container) });
  } catch (error) {
    container.dispose();
    if (reading) reading.error = error as Error;
    throw error;
  }
}

/** Puts the scene's own settings back if a file's ocean is refused, and fails the load: Babylon's would carry on as if all were well. */
function guard<T>(
  load: (scene: Scene, data: unknown, rootUrl: string, onError?: (message: string, error?: unknown) => void) => T,
  isAppending: boolean,
): typeof load {
  return (scene, data, rootUrl, onError) => {
    const settings = pick(scene, SCENE_SETTINGS);
    const outer = reading;
    const { UseNativeShaderLanguageOfEngine } = NodeMaterial;
    // The loader builds node materials in GLSL, for which WebGPU would have to download a compiler.
    if (/"BABYLON\.Ocean\w+Block"/.test(String(data))) NodeMaterial.UseNativeShaderLanguageOfEngine = true;
    const current: NonNullable<typeof reading> = (reading = { isAppending });
    try {
      const result = load(scene, data, rootUrl, (message, error) => {
        // A fault in the rest of the file stops the loader before it comes to the ocean.
        if (String(data).includes(FORMAT)) {
          current.error ??= new Error(`babylon-ocean: the file's ocean was not reached. ${String(error)}`, { cause: error });
        }
        onError?.(message, error);
      });
      if (current.error) throw current.error;
      return result;
    } finally {
      reading = outer;
      NodeMaterial.UseNativeShaderLanguageOfEngine = UseNativeShaderLanguageOfEngine;
      for (const name of current.error ? SCENE_SETTINGS : []) {
        if (Reflect.get(scene, name) !== settings[name]) Reflect.set(scene, name, settings[name]);
      }
    }
  };
}

/**
 * Lets the scene loader make the oceans of a .babylon file. Call it once, before loading. It is a call and not automatic because
 * it brings every component into a game's bundle. Saving needs no call.
 */
export function RegisterOceanLoader(): void {
  if (isRegistered) return;
  isRegistered = true;
  AddParser(COMPONENT_NAME, parseOceans);
  const plugin = SceneLoader.GetPluginForExtension(".babylon") as ISceneLoaderPlugin;
  RegisterSceneLoaderPlugin({
    ...plugin,
    load: guard(plugin.load.bind(plugin), true),
    loadAssetContainer: guard(plugin.loadAssetContainer.bind(plugin), false),
  });
}
