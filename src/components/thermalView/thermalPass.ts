import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { IParticleSystem } from "@babylonjs/core/Particles/IParticleSystem.js";
import type { ParticleSystem } from "@babylonjs/core/Particles/particleSystem.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { compilationErrorOf } from "../../babylon/nodeMaterials.js";
import { MaterialShaders } from "../../blocks/materialShaders.js";
import { findSkybox } from "../../rendering/sky/sceneSky.js";
import { isOwnedMesh } from "../../rendering/seaMesh.js";
import type { SeaRenderer } from "../../rendering/seaRenderer.js";
import { sheetGraphs } from "../../rendering/thermal/sheetGraphs.js";
import { SprayQuads } from "../../rendering/thermal/sprayQuads.js";
import {
  createThermalSea,
  createThermalSheet,
  createThermalSky,
  createThermalSolid,
  createThermalSpray,
} from "../../rendering/thermal/thermalMaterials.js";
import { isSpray } from "../breakingWaveParticles/particlePool.js";
import { createSprayTexture, SPRITES_PER_ROW } from "../breakingWaveParticles/sprayTexture.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import type { ThermalBodies } from "./thermalBodies.js";
import type { ThermalSettings } from "./thermalOptions.js";

const passOf = (camera: Camera): number => camera.outputRenderTarget?.renderPassId ?? camera.renderPassId;

/** Draws one camera's picture in the infrared. Meshes get a material for its render pass, and what has none is hidden while it draws. */
export class ThermalPass {
  private readonly _scene: Scene;
  /** By the kind of mesh, or by the mesh itself for a sheet of water. Each is made when it is first needed. */
  private readonly _materials = new Map<string | AbstractMesh, NodeMaterial>();
  private readonly _sky: Mesh;
  private readonly _spray: SprayQuads;
  private readonly _sprites: BaseTexture;
  private readonly _passIds = new Set<number>();
  private readonly _hiddenMeshes: AbstractMesh[] = [];
  private readonly _hiddenSystems: IParticleSystem[] = [];
  private readonly _layerMasks: number[] = [];
  private readonly _spraySystems: ParticleSystem[] = [];
  private readonly _subscriptions: { remove(defer?: boolean): void }[];

  public constructor(
    private readonly _ocean: OceanSystem,
    private readonly _renderer: SeaRenderer,
    private readonly _camera: Camera,
    private readonly _settings: ThermalSettings,
    private readonly _bodies: ThermalBodies,
  ) {
    const scene = (this._scene = _ocean.getScene());
    this._sky = createThermalSky(_renderer);
    this._sky.isVisible = false;
    this._spray = new SprayQuads(`${_ocean.name} thermal spray`, scene, SPRITES_PER_ROW, 2);
    this._spray.mesh.material = createThermalSpray(_renderer);
    this._sprites = createSprayTexture(scene);
    this._subscriptions = [
      scene.onBeforeCameraRenderObservable.add(
        (camera) => void ((camera === _camera || camera.rigParent === _camera) && this._begin(camera)),
      ),
      scene.onAfterCameraRenderObservable.add(() => this._end()),
    ];
  }

  /** True once the next frame will show all that the scene has now. Throws if a shader has failed. */
  public checkReady(): boolean {
    const engine = this._scene.getEngine();
    const { currentRenderPassId } = engine;
    const pass = (engine.currentRenderPassId = passOf(this._camera));
    try {
      this._dress(pass);
      const drawn = this._scene.meshes.filter((mesh) => mesh.isEnabled() && this._owns(mesh, pass));
      return [this._sky, this._spray.mesh, ...drawn].map(isCompiled).every(Boolean);
    } finally {
      this._end();
      engine.currentRenderPassId = currentRenderPassId;
    }
  }

  public dispose(): void {
    this._end();
    for (const subscription of this._subscriptions) subscription.remove(true);
    for (const mesh of this._scene.meshes) {
      for (const pass of this._passIds) if (this._owns(mesh, pass)) mesh.setMaterialForRenderPass(pass, undefined);
    }
    for (const material of this._materials.values()) material.dispose();
    for (const mesh of [this._sky, this._spray.mesh]) mesh.dispose(false, true);
    this._sprites.dispose();
  }

  private _owns(mesh: AbstractMesh, pass: number): boolean {
    return [...this._materials.values()].includes(mesh.getMaterialForRenderPass(pass) as NodeMaterial);
  }

  private _begin(camera: Camera): void {
    const { _settings: settings, _sky: sky, _spray: spray } = this;
    const { inputs, mesh: sea } = this._renderer;
    inputs.set("oceanWaterTemperature", settings.waterTemperature);
    inputs.set("oceanFoamWarmth", settings.foamWarmth);
    inputs.set("oceanWakeWarmth", settings.wakeWarmth);
    inputs.set("oceanAirTemperature", settings.airTemperature);
    inputs.set("oceanSkyTemperature", settings.skyTemperature);
    inputs.set("oceanAirExtinction", settings.extinction);
    inputs.set("oceanThermalLevel", settings.level);
    inputs.set("oceanThermalGain", (settings.blackHot ? -2 : 2) / settings.span);
    inputs.set("oceanSunWarmth", settings.sunWarmth);
    inputs.setTexture("oceanThermalSprites", this._sprites);
    this._dress(passOf(camera));
    this._hideParticles(camera);
    sky.isVisible = true;
    sky.layerMask = spray.mesh.layerMask = camera.layerMask;
    spray.mesh.isVisible = spray.fill(this._spraySystems, camera) > 0;
    spray.mesh.renderingGroupId = sea.renderingGroupId;
  }

  private _end(): void {
    this._sky.isVisible = this._spray.mesh.isVisible = false;
    while (this._hiddenMeshes.length > 0) this._hiddenMeshes.pop()!.isVisible = true;
    while (this._hiddenSystems.length > 0) this._hiddenSystems.pop()!.layerMask = this._layerMasks.pop()!;
    this._spraySystems.length = 0;
  }

  private _dress(pass: number): void {
    const { meshes } = this._scene;
    const skybox = findSkybox(this._scene);
    this._passIds.add(pass);
    for (let index = 0; index < meshes.length; index++) {
      const mesh = meshes[index];
      // An instance is drawn with its source's material, and a mask draws no colour.
      if (
        mesh === this._sky ||
        mesh === this._spray.mesh ||
        mesh.isAnInstance ||
        this._renderer.inland?.waterOf(mesh)?.mesh === mesh ||
        mesh.material?.disableColorWrite ||
        mesh.getTotalVertices() === 0
      )
        continue;
      const material = mesh === skybox ? null : this._materialOf(mesh);
      if (material && mesh.getMaterialForRenderPass(pass) !== material) mesh.setMaterialForRenderPass(pass, material);
      if (material || !mesh.isVisible) continue;
      mesh.isVisible = false;
      this._hiddenMeshes.push(mesh);
    }
  }

  /** Null for what has no look in the infrared: skies, overlays and lines. */
  private _materialOf(mesh: AbstractMesh): NodeMaterial | null {
    const kind = this._kindOf(mesh);
    return kind === null ? null : (this._materials.get(kind) ?? this._createMaterial(kind));
  }

  private _kindOf(mesh: AbstractMesh): string | AbstractMesh | null {
    if (mesh === this._renderer.mesh) return this._ocean.style === "pattern" ? "pattern" : "sea";
    if (sheetGraphs.has(mesh)) return mesh;
    if (isOwnedMesh(mesh) || mesh.infiniteDistance || mesh.getClassName().includes("Line")) return null;
    const parts = this._ocean._parts;
    for (let index = 0; index < parts.length; index++) if (parts[index].component === mesh) return "beach";
    return "solid";
  }

  private _createMaterial(kind: string | AbstractMesh): NodeMaterial {
    const { _renderer: renderer } = this;
    let material: NodeMaterial;
    if (typeof kind !== "string") {
      material = createThermalSheet(renderer, sheetGraphs.get(kind)!());
      kind.onDisposeObservable.addOnce(() => this._materials.delete(kind) && material.dispose());
    } else if (kind === "sea" || kind === "pattern") material = createThermalSea(renderer, kind === "pattern");
    else {
      material = createThermalSolid(renderer, kind === "beach");
      MaterialShaders.Of(material).prepareMesh = (mesh) => this._bodies.serve(mesh, renderer.inputs);
    }
    this._materials.set(kind, material);
    return material;
  }

  private _hideParticles(camera: Camera): void {
    const { particleSystems } = this._scene;
    for (let index = 0; index < particleSystems.length; index++) {
      const system = particleSystems[index];
      if (isSpray(system) && (system.layerMask & camera.layerMask) !== 0) this._spraySystems.push(system);
      this._hiddenSystems.push(system);
      this._layerMasks.push(system.layerMask);
      system.layerMask = 0;
    }
  }
}

function isCompiled(mesh: AbstractMesh): boolean {
  const usesInstances = mesh.hasInstances || mesh.hasThinInstances;
  return (mesh.subMeshes ?? [])
    .map((subMesh) => {
      const error = compilationErrorOf(subMesh.getMaterial());
      if (error) throw new Error(`babylon-ocean: this device could not compile the thermal view's shaders. ${error}`);
      return subMesh.getMaterial()!.isReadyForSubMesh(mesh, subMesh, usesInstances);
    })
    .every(Boolean);
}
