import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { emitCode, keepDrawing } from "../babylon/nodeMaterials.js";
import { findRoom } from "../babylon/shaderResources.js";
import { fitToDevice } from "./linking/fitToDevice.js";
import { link, type LinkedProgram, type Stage } from "./linking/linker.js";
import { ProgramBinder } from "./linking/programBinder.js";
import type { ShaderFeature } from "./linking/shaderFeature.js";
import { shaderStore, type ShaderStore } from "./linking/shaderLibrary.js";
import type { ShaderSource } from "./shaderSource.js";
import { isClipped, isMultiview } from "./viewModes.js";

const PLACEHOLDER = "// The ocean's functions are linked here.\n";
/** Tells which program an effect was compiled from. */
const PROGRAM_DEFINE = "OCEAN_PROGRAM";
/** The functions that place a vertex on the screen, and so can serve both eyes at once. */
const PROJECTIONS = ["oceanProjection", "oceanScreenCorner"];

/** What one build of the material's graph calls. */
export class MaterialBuild {
  public readonly roots: Record<Stage, Set<string>> = { vertex: new Set(), fragment: new Set() };
  public readonly states: Partial<Record<Stage, NodeMaterialBuildState>> = {};
  /** The variable that holds each shared call's result. */
  public readonly results = new Map<string, string>();
  /** Its pixels shade the very positions that it displaced on the sea's mesh, so they can take from its vertices. */
  public takesFromVertices = false;
  public canDrawBothEyes = false;

  public addCall(stage: Stage, state: NodeMaterialBuildState, name: string): void {
    this.roots[stage].add(name);
    this.states[stage] = state;
    this.canDrawBothEyes ||= PROJECTIONS.includes(name);
    emitCode(state, "ocean", PLACEHOLDER);
  }
}

interface Linking {
  readonly build: MaterialBuild;
  readonly features: readonly ShaderFeature[];
  readonly defines: string;
  /** The program's. */
  readonly number: number;
}

/** What each pass of each mesh was last linked for. Babylon tries a depth material in the camera's pass too, so it can be another's. */
const linkings = /* @__PURE__ */ new WeakMap<NodeMaterialDefines, Linking>();
const meshesByDefines = /* @__PURE__ */ new WeakMap<NodeMaterialDefines, AbstractMesh | undefined>();
const shadersByMaterial = /* @__PURE__ */ new WeakMap<NodeMaterial, MaterialShaders>();

/**
 * The ocean's code in one node material. It is linked just before Babylon compiles, so a change of layers, effects or quality is
 * like a change of defines: the graph is not built again, and the old shader draws until the new one is ready.
 */
export class MaterialShaders {
  public findSource: () => ShaderSource | undefined = () => undefined;
  /** Sets the inputs that differ between meshes. */
  public prepareMesh: ((mesh: AbstractMesh) => void) | undefined;
  public build = new MaterialBuild();
  private readonly _binders: ProgramBinder[] = [];
  private readonly _bindersByEffect = new WeakMap<Effect, ProgramBinder>();
  /** Babylon asks again in every frame while it compiles. */
  private _last: Linking | undefined;
  private _warning = "";

  private constructor(private readonly _material: NodeMaterial) {
    keepDrawing(_material, () => this.findSource()?.isDrawing ?? false);
    _material.onDisposeObservable.add(() => this._binders.forEach((binder) => binder.dispose()));
  }

  public static Of(material: NodeMaterial): MaterialShaders {
    if (!shadersByMaterial.has(material)) shadersByMaterial.set(material, new MaterialShaders(material));
    return shadersByMaterial.get(material)!;
  }

  private get _store(): ShaderStore {
    return shaderStore(this._material.shaderLanguage === ShaderLanguage.WGSL);
  }

  public get isReady(): boolean {
    const source = this.findSource();
    if (!source?.isReady) return false;
    // A game's GLSL material on WebGPU needs a language that the sea itself does not.
    const { features } = source;
    for (let index = 0; index < features.length; index++) {
      if (features[index].libraries && !this._store.hasAll(features[index].libraries!)) return false;
    }
    return true;
  }

  public prepareDefines(defines: NodeMaterialDefines, mesh?: AbstractMesh): void {
    const scene = this._material.getScene();
    defines.setValue("OCEAN_CLIPPED", isClipped(scene), true);
    if (this.build.canDrawBothEyes) defines.setValue("MULTIVIEW", isMultiview(scene), true);
    meshesByDefines.set(defines, mesh);
    const last = linkings.get(defines);
    if (last?.build !== this.build || last.features !== this._featuresOf(mesh)) defines.markAsUnprocessed();
  }

  /** Puts the code for these defines into the material's source. */
  public link(defines: NodeMaterialDefines, vertexState: NodeMaterialBuildState): ProgramBinder {
    const { build } = this;
    const features = this._featuresOf(meshesByDefines.get(defines)) ?? [];
    defines.setValue(PROGRAM_DEFINE, 0);
    const key = defines.toString();
    if (this._last?.build !== build || this._last.features !== features || this._last.defines !== key) {
      this._last = { build, features, defines: key, number: this._numberOf(this._linkToFit(defines, features, vertexState)) };
    }
    linkings.set(defines, this._last);
    defines.setValue(PROGRAM_DEFINE, this._last.number);
    const binder = this._binders[this._last.number];
    for (const stage of ["vertex", "fragment"] as const) {
      const state = build.states[stage];
      if (state) state.compilationString = state.compilationString.replace(PLACEHOLDER, () => binder.program.code[stage]);
    }
    return binder;
  }

  public bind(effect: Effect, mesh: AbstractMesh | undefined): void {
    const source = this.findSource();
    if (!source) return;
    source.prepareDraw(this.build.roots.vertex.has("oceanGrid"), mesh);
    if (mesh) this.prepareMesh?.(mesh);
    (this._bindersByEffect.get(effect) ?? this._findBinder(effect)).bind(effect, source.inputs);
    source.finishDraw?.();
  }

  private _featuresOf(mesh: AbstractMesh | undefined): readonly ShaderFeature[] | undefined {
    const source = this.findSource();
    return source?.featuresOf?.(mesh) ?? source?.features;
  }

  private _findBinder(effect: Effect): ProgramBinder {
    const binder = this._binders[Number(new RegExp(`${PROGRAM_DEFINE} (\\d+)`).exec(effect.defines)![1])];
    this._bindersByEffect.set(effect, binder);
    return binder;
  }

  /** A change that does not reach this material's code keeps its number, and so its effect. */
  private _numberOf(program: LinkedProgram): number {
    const { vertex, fragment } = program.code;
    const known = this._binders.findIndex(({ program: { code } }) => code.vertex === vertex && code.fragment === fragment);
    return known >= 0 ? known : this._binders.push(new ProgramBinder(this._material.getScene().getEngine(), program)) - 1;
  }

  private _linkToFit(defines: NodeMaterialDefines, features: readonly ShaderFeature[], vertexState: NodeMaterialBuildState): LinkedProgram {
    const { _material: material, build } = this;
    const own: ShaderFeature = {
      switches: [
        ...(build.takesFromVertices ? (["OCEAN_FROM_VERTICES"] as const) : []),
        ...(build.roots.vertex.has("oceanGrid") && !build.roots.fragment.has("oceanCompose") ? (["OCEAN_CLIPS_EARLY"] as const) : []),
        ...(defines.OCEAN_CLIPPED ? (["OCEAN_CLIPPED"] as const) : []),
        ...(defines.MULTIVIEW ? (["OCEAN_MULTIVIEW"] as const) : []),
      ],
    };
    const linkWith = (chosen: readonly ShaderFeature[]): LinkedProgram => link(this._store, build.roots, [...chosen, own]);
    const { fragment } = build.states;
    if (!fragment || !features.some(({ optional }) => optional)) return linkWith(features);

    const { program, dropped, shortage } = fitToDevice(linkWith, features, findRoom(material, vertexState, fragment, defines));
    const cause = `this device has too few ${shortage} for the material "${material.name}"`;
    const warning = `babylon-ocean: ${cause}. Left out: ${dropped.join("; ")}.`;
    if (dropped.length > 0 && warning !== this._warning) Logger.Warn((this._warning = warning));
    return program;
  }
}
