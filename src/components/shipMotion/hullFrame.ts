import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";

/** One of a node's own axes. */
export type LocalAxis = "+x" | "-x" | "+y" | "-y" | "+z" | "-z";
export const LOCAL_AXES: readonly LocalAxis[] = ["+z", "-z", "+x", "-x", "+y", "-y"];

export function axisVector(axis: LocalAxis): Vector3 {
  const sign = axis[0] === "+" ? 1 : -1;
  return new Vector3(axis[1] === "x" ? sign : 0, axis[1] === "y" ? sign : 0, axis[1] === "z" ? sign : 0);
}

/** The node's world matrix, with its ancestors' brought up to date first. */
export function freshWorldMatrix(node: Pick<TransformNode, "parent" | "computeWorldMatrix">): Matrix {
  if (node.parent) freshWorldMatrix(node.parent);
  return node.computeWorldMatrix(true);
}

/** The axis of a node that points most nearly up. */
export function highestAxis(node: TransformNode): LocalAxis {
  const world = freshWorldMatrix(node);
  const rise = (axis: LocalAxis): number => Vector3.TransformNormal(axisVector(axis), world).normalize().y;
  return LOCAL_AXES.reduce((best, axis) => (rise(axis) > rise(best) + 1e-6 ? axis : best), "+y");
}

/** How a hull lies in its node. The hull's frame is in metres, with z to the bow and y up, and is never mirrored. */
export class HullFrame {
  /** Turns the node's local vectors into the hull's, with the node's scale. */
  public readonly toHull: Matrix;
  public readonly fromHull: Matrix;
  /** From the node's origin to the point amidships on the waterline, in the hull's axes. */
  public readonly origin = new Vector3();
  /** In the node's own axes. */
  public readonly bow: Vector3;

  public constructor(node: TransformNode, bowAxis: LocalAxis, upAxis: LocalAxis) {
    if (bowAxis[1] === upAxis[1]) {
      throw new RangeError(`babylon-ocean: "bowAxis" (${bowAxis}) and "upAxis" (${upAxis}) must be different axes.`);
    }
    const world = freshWorldMatrix(node).clone().setTranslationFromFloats(0, 0, 0);
    if (!(Math.abs(world.determinant()) > 0)) {
      throw new RangeError(`babylon-ocean: the node "${node.name}" has a scale of zero, or one that is not a number.`);
    }
    this.bow = axisVector(bowAxis);
    const bow = Vector3.TransformNormal(this.bow, world).normalize();
    const side = Vector3.Cross(Vector3.TransformNormal(axisVector(upAxis), world), bow).normalize();
    const axes = new Matrix();
    Matrix.FromXYZAxesToRef(side, Vector3.Cross(bow, side), bow, axes);
    // Rounding would leave an upright node a hair off upright.
    const exact = Array.from(world.multiply(axes.transpose()).m, (value) => Number(value.toPrecision(6)));
    const rowSize = (index: number): number => Math.hypot(...exact.slice(index & ~3, (index & ~3) + 3));
    this.toHull = Matrix.FromArray(exact.map((value, index) => (Math.abs(value) < 1e-5 * rowSize(index) ? 0 : value)));
    this.fromHull = Matrix.Invert(this.toHull);
  }

  /** A point of the node's local space, from amidships on the waterline. */
  public pointToHullToRef(local: { x: number; y: number; z: number }, result: Vector3): Vector3 {
    return Vector3.TransformNormalFromFloatsToRef(local.x, local.y, local.z, this.toHull, result).subtractInPlace(this.origin);
  }
}
