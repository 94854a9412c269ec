import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { ShaderFeature } from "../blocks/linking/shaderFeature.js";
import type { DrySpace } from "../model/dry/drySpace.js";
import type { InlandWater } from "../model/inland/inlandWater.js";
import type { XYZ } from "../model/math.js";
import type { PatchExtent } from "./patchSelection.js";
import type { SeaView } from "./seaView.js";

/** A lake, a river or the water in a hold, as the sea's renderer and its effects know it. It has a mesh, and takes the sea's materials. */
export interface DrawnWater {
  readonly mesh: Mesh;
  readonly source: InlandWater | DrySpace;
  readonly extent: PatchExtent;
  /** Per metre, for red, green and blue. */
  readonly attenuation: ArrayLike<number>;
  /** Of its still surface, where that is nearest to a point. */
  levelNear(point: XYZ): number;
}

/** What draws the waters besides the sea, and the dry places. A game that has none never downloads it. */
export interface InlandDrawing {
  /** Undefined for a mesh that takes the sea's features. */
  featuresOf(mesh: AbstractMesh | undefined, seaFeatures: readonly ShaderFeature[]): readonly ShaderFeature[] | undefined;
  /** The water that a mesh shows. */
  waterOf(mesh: AbstractMesh | undefined): DrawnWater | undefined;
  waterFor(source: InlandWater | DrySpace | null): DrawnWater | null;
  /** The two waters that take most of a camera's view, the larger first. The list is reused. */
  inViewOf(camera: Camera): readonly DrawnWater[];
  /** The one that spray, wakes and ripples near a camera are on. Null for the sea. */
  focusOf(camera: Camera): DrawnWater | null;
  /** The meshes of the dry volumes, unseen, for a map of their depth. */
  readonly dryShells: ReadonlySet<AbstractMesh>;
  /** Sets the inputs that differ between meshes. `restore` takes back those that the sea has its own values for. */
  bind(water: DrawnWater | null, mesh: AbstractMesh | undefined, view: SeaView, isUnbounded: boolean): void;
  restore(): void;
}
