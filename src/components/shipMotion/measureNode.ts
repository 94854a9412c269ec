import { Constants } from "@babylonjs/core/Engines/constants.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { HullParticulars } from "../../model/hull/hullParticulars.js";
import { SLICES } from "../../model/hull/hullSurvey.js";
import { measureHull, SurveyedHull, type Loading, type MeasuredHull } from "../../model/hull/measureHull.js";
import { freshWorldMatrix, highestAxis, HullFrame, type LocalAxis } from "./hullFrame.js";

export interface Axes {
  bowAxis: LocalAxis | "auto";
  upAxis: LocalAxis | "auto";
}

/** Meshes that the package hangs on a ship, and that are no part of its hull. */
export const FITTINGS = /* @__PURE__ */ new WeakSet<AbstractMesh>();

/** The meshes of a node and its descendants that have triangles. Hidden ones count only if none is shown. */
export function meshesOf(root: TransformNode): AbstractMesh[] {
  const all = [root as AbstractMesh, ...root.getChildMeshes()].filter(
    (mesh) => mesh.getTotalVertices?.() > 0 && !mesh.isBlocked && !FITTINGS.has(mesh) && !mesh.getClassName().includes("Line"),
  );
  const isShown = (node: TransformNode): boolean => node === root || (node.isEnabled(false) && isShown(node.parent as TransformNode));
  const shown = all.filter((mesh) => mesh.isVisible && isShown(mesh));
  return shown.length > 0 ? shown : all;
}

/** Nine numbers for each triangle of the meshes, taken into the local space of `space` and then through `transform`. */
export function trianglesOf(meshes: readonly AbstractMesh[], space: TransformNode, transform: Matrix): Float32Array {
  const fromWorld = Matrix.Invert(freshWorldMatrix(space));
  const triangles: number[] = [];
  const point = new Vector3();
  for (const mesh of meshes) {
    const own = mesh === space ? transform : freshWorldMatrix(mesh).multiply(fromWorld).multiply(transform);
    const instances = mesh.hasThinInstances ? (mesh as Mesh).thinInstanceGetWorldMatrices() : [Matrix.IdentityReadOnly];
    mesh.skeleton?.prepare(true);
    const positions = mesh.getPositionData(true, true) ?? [];
    const indices = mesh.getIndices()?.length ? mesh.getIndices()! : Array.from({ length: positions.length / 3 }, (_, index) => index);
    const stride = mesh.material?.fillMode === Constants.MATERIAL_TriangleStripDrawMode ? 1 : 3;
    for (const matrix of instances.map((instance) => instance.multiply(own))) {
      for (let first = 0; first + 2 < indices.length; first += stride) {
        for (let corner = first; corner < first + 3; corner++) {
          const at = 3 * indices[corner];
          Vector3.TransformCoordinatesFromFloatsToRef(positions[at], positions[at + 1], positions[at + 2], matrix, point);
          triangles.push(point.x, point.y, point.z);
        }
      }
    }
  }
  return Float32Array.from(triangles);
}

export function surveyNode(source: TransformNode, space: TransformNode, frame: HullFrame): SurveyedHull {
  const triangles = trianglesOf(meshesOf(source), space, frame.toHull);
  if (triangles.length > 0) return new SurveyedHull(triangles);
  throw new RangeError(
    `babylon-ocean: the node "${source.name}" has no mesh to measure. Wait for its model to load, or give "hull" as particulars.`,
  );
}

/** The frame of a node whose hull is not measured. */
export function plainFrame(node: TransformNode, { bowAxis, upAxis }: Axes): HullFrame {
  const up = upAxis === "auto" ? (bowAxis[1] === "y" ? "+z" : "+y") : upAxis;
  return new HullFrame(node, bowAxis === "auto" ? (up[1] === "z" ? "+x" : "+z") : bowAxis, up);
}

/** Length over beam, and the plan area of the fore quarter over that of the after quarter. */
function proportionsOf(hull: SurveyedHull): { slenderness: number; bowFullness: number } {
  // The outline from above, which neither a deep keel nor a low stern changes.
  const levels = Array.from({ length: hull.deckLevel + 1 }, (_, level) => level);
  const widths = Array.from({ length: SLICES }, (_, slice) => Math.max(...levels.map((level) => hull.survey.span(slice, level))));
  const sum = (part: number[]): number => part.reduce((total, width) => total + width, 0);
  const { start, end } = hull.survey.slices;
  return {
    slenderness: (end - start) / Math.max(...widths),
    bowFullness: sum(widths.slice(-SLICES / 4)) / sum(widths.slice(0, SLICES / 4)),
  };
}

/** Chooses the axes of a model, and surveys it along them. */
function orient(source: TransformNode, space: TransformNode, axes: Axes): { frame: HullFrame; hull: SurveyedHull } {
  const highest = highestAxis(space);
  const upAxis = axes.upAxis === "auto" && highest[1] !== axes.bowAxis[1] ? highest : axes.upAxis;
  const survey = (bowAxis: LocalAxis): ReturnType<typeof orient> => {
    const frame = plainFrame(space, { bowAxis, upAxis });
    return { frame, hull: surveyNode(source, space, frame) };
  };
  if (axes.bowAxis !== "auto") return survey(axes.bowAxis);
  const [first, second] = ["z", "x", "y"].filter((letter) => letter !== upAxis[1]);
  const usual = survey(`+${first}` as LocalAxis);
  const { slenderness, bowFullness } = proportionsOf(usual.hull);
  // Where +z is up, no convention is left to say which end is the bow.
  if (slenderness > 0.6) return first !== "z" && bowFullness > 1.1 ? survey(`-${first}` as LocalAxis) : usual;
  const across = survey(`+${second}` as LocalAxis);
  const fullness = proportionsOf(across.hull).bowFullness;
  return fullness < 0.95 ? across : fullness > 1.05 ? survey(`-${second}` as LocalAxis) : usual;
}

/**
 * Measures the meshes of `source` as the hull of `node`. A source that is not the node or a part of it stands for the node:
 * its origin and its axes are taken to be the node's.
 */
export function measureNode(
  node: TransformNode,
  source: TransformNode,
  axes: Axes,
  loading: Loading = {},
): MeasuredHull & { frame: HullFrame } {
  const isPart = source === node || source.isDescendantOf(node);
  const oriented = orient(source, isPart ? node : source, axes);
  const frame = isPart ? oriented.frame : plainFrame(node, { bowAxis: "auto", upAxis: "auto" });
  const measured = measureHull(oriented.hull, loading);
  frame.origin.set(measured.origin.x, measured.origin.y, measured.origin.z);
  return { ...measured, frame };
}

/** The particulars of a node's meshes at the waterline that they would float at, and where that hull lies in the node. */
export function measureParticulars(node: TransformNode): { particulars: HullParticulars; frame: HullFrame } {
  return measureNode(node, node, { bowAxis: "auto", upAxis: "auto" });
}
