import { AssetContainer } from "@babylonjs/core/assetContainer.js";
import { type ISceneLoaderPluginAsync, RegisterSceneLoaderPlugin } from "@babylonjs/core/Loading/sceneLoader.js";
import type { MultiMaterial } from "@babylonjs/core/Materials/multiMaterial.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { loadSceneFile } from "../babylon/scenes.js";
import { ReadShipObject } from "../formats/shipObject/readShipObject.js";
import type { FileContent } from "../formats/text/fileBytes.js";
import { CreateShipObjectMesh } from "./createShipObjectMesh.js";

/** Babylon makes up a random name for bytes and for blobs. */
const meshName = (fileName = ""): string => /^(.+)\.objdata([?#].*)?$/i.exec(fileName)?.[1] ?? "ship";

function load(scene: Scene, data: unknown, fileName?: string): Mesh {
  return CreateShipObjectMesh(meshName(fileName), ReadShipObject(data as FileContent), scene);
}

const objectLoader: ISceneLoaderPluginAsync = {
  name: "objdata",
  // As bytes, because the browser would take every file for UTF-8.
  extensions: { ".objdata": { isBinary: true } },

  // Without this, Babylon takes addresses and files but refuses bytes.
  loadFile(scene, source, _rootUrl, onSuccess, onProgress, _useArrayBuffer, onError) {
    if (!ArrayBuffer.isView(source)) return loadSceneFile(scene, source, onSuccess, onProgress, true, true, onError);
    onSuccess(source);
    return null;
  },

  async importMeshAsync(names, scene, data, _rootUrl, _onProgress, fileName) {
    const isWanted = !names?.length || [names].flat().includes(meshName(fileName));
    const meshes = isWanted ? [load(scene, data, fileName)] : [];
    const geometries = meshes.map((mesh) => mesh.geometry!);
    return { meshes, geometries, particleSystems: [], skeletons: [], animationGroups: [], transformNodes: [], lights: [], spriteManagers: [] };
  },

  async loadAsync(scene, data, _rootUrl, _onProgress, fileName) {
    load(scene, data, fileName);
  },

  async loadAssetContainerAsync(scene, data, _rootUrl, _onProgress, fileName) {
    const mesh = load(scene, data, fileName);
    const materials = mesh.material as MultiMaterial;
    const container = new AssetContainer(scene);
    container.meshes.push(mesh);
    container.rootNodes.push(mesh);
    container.geometries.push(mesh.geometry!);
    container.multiMaterials.push(materials);
    container.materials.push(...materials.subMaterials.map((material) => material!));
    container.removeAllFromScene();
    return container;
  },
};

RegisterSceneLoaderPlugin(objectLoader);
