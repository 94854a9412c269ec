import { Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Pose } from "../../model/hull/pose.js";
import { wrapAngle } from "../../model/math.js";
import { warnOfLostNode } from "../warnOfLostNode.js";
import { freshWorldMatrix, type HullFrame } from "./hullFrame.js";

let scratch: { matrix: Matrix; other: Matrix; rotation: Quaternion; vector: Vector3; rows: Vector3[] } | undefined;

/** The rotation that gives `matrix` when it follows a scale with these signs. */
function rotationOfToRef(matrix: Matrix, scaling: Vector3, result: Quaternion): Quaternion {
  const { rows, other } = scratch!;
  for (let row = 0; row < 3; row++) {
    const sign = Math.sign(row === 0 ? scaling.x : row === 1 ? scaling.y : scaling.z);
    Vector3.FromArrayToRef(matrix.m, 4 * row, rows[row])
      .normalize()
      .scaleInPlace(sign);
  }
  Matrix.FromXYZAxesToRef(rows[0], rows[1], rows[2], other);
  return Quaternion.FromRotationMatrixToRef(other, result).normalize();
}

/** Puts a node where its hull is, and notices when game code has moved it since. */
export class NodePlacer {
  /** Set by `read`: the world position of the point amidships, and the heading. */
  public x = 0.5;
  public z = 0.5;
  public heading = 0.5;
  /** Set by `findMove`. */
  public movedX = 0.5;
  public movedZ = 0.5;
  public turned = 0.5;

  /** The node's rotation when the hull is upright on a heading of 0. */
  private readonly _rest: Quaternion;
  private readonly _isRestPlain: boolean;
  private readonly _hasOffset: boolean;
  /** The node's position and rotation as they were last written. */
  private readonly _written = new Float64Array(6);
  private _hadParent = false;

  public constructor(
    private readonly _node: TransformNode,
    private readonly _frame: HullFrame,
  ) {
    scratch ??= {
      matrix: new Matrix(),
      other: new Matrix(),
      rotation: new Quaternion(),
      vector: new Vector3(),
      rows: [0, 1, 2].map(() => new Vector3()),
    };
    this._rest = rotationOfToRef(_frame.toHull, _node.scaling, new Quaternion());
    this._isRestPlain = Math.abs(this._rest.w) > 1 - 1e-12;
    this._hasOffset = _frame.origin.lengthSquared() > 0;
    this.read();
  }

  public read(): void {
    const { _node: node } = this;
    const { origin, bow } = this._frame;
    const { vector, rotation } = scratch!;
    const parent = node.parent && freshWorldMatrix(node.parent);
    vector.copyFrom(bow).multiplyInPlace(node.scaling);
    vector.applyRotationQuaternionInPlace(node.rotationQuaternion ?? Quaternion.FromEulerVectorToRef(node.rotation, rotation));
    if (parent) Vector3.TransformNormalToRef(vector, parent, vector);
    this.heading = Math.atan2(vector.x, vector.z);
    const position = parent ? Vector3.TransformCoordinatesToRef(node.position, parent, vector) : node.position;
    // The hull's tilt is left out, so that game code may reset it.
    this.x = position.x + origin.x * Math.cos(this.heading) + origin.z * Math.sin(this.heading);
    this.z = position.z + origin.z * Math.cos(this.heading) - origin.x * Math.sin(this.heading);
  }

  /** True if the node is not where `write` left it. Then `movedX`, `movedZ` and `turned` say by how much. */
  public findMove(): boolean {
    const { _node: node, _written: written } = this;
    const { position, rotationQuaternion: quaternion } = node;
    const rotation = quaternion ?? node.rotation;
    if (!this._hadParent) {
      const isInPlace = !node.parent && position.x === written[0] && position.z === written[1];
      if (
        isInPlace &&
        rotation.x === written[2] &&
        rotation.y === written[3] &&
        rotation.z === written[4] &&
        (quaternion?.w ?? 2) === written[5]
      ) {
        return false;
      }
    }
    const { x, z, heading } = this;
    this.read();
    this.movedX = this.x - x;
    this.movedZ = this.z - z;
    this.turned = wrapAngle(this.heading - heading);
    // A position that is not a number would never leave the ship's state again. The next write mends the node.
    if (Number.isFinite(this.movedX + this.movedZ + this.turned)) return true;
    warnOfLostNode(node, "Its ship puts it back.");
    return false;
  }

  public write(pose: Pose): void {
    const { _node: node, _written: written, _frame: frame } = this;
    const { vector, rotation } = scratch!;
    vector.setAll(0);
    if (this._hasOffset) pose.rotateToRef(frame.origin, vector);
    node.position.set(pose.x - vector.x, pose.y - vector.y, pose.z - vector.z);
    this._hadParent = node.parent !== null;
    if (this._isRestPlain && !node.parent && !node.rotationQuaternion) {
      node.rotation.set(pose.rotationX, pose.rotationY, pose.rotationZ);
    } else {
      Quaternion.RotationYawPitchRollToRef(pose.rotationY, pose.rotationX, pose.rotationZ, rotation);
      if (node.parent) this._takeIntoParent();
      else rotation.multiplyInPlace(this._rest);
      if (node.rotationQuaternion) node.rotationQuaternion.copyFrom(rotation);
      else rotation.toEulerAnglesToRef(node.rotation);
    }

    const turned = node.rotationQuaternion ?? node.rotation;
    written[0] = node.position.x;
    written[1] = node.position.z;
    written[2] = turned.x;
    written[3] = turned.y;
    written[4] = turned.z;
    written[5] = node.rotationQuaternion?.w ?? 2;
    this.read();
  }

  /** Turns the node's world position, and the hull's rotation in `scratch`, into the node's local ones. */
  private _takeIntoParent(): void {
    const { _node: node } = this;
    const { matrix, other, rotation } = scratch!;
    this._frame.toHull.multiplyToRef(rotation.toRotationMatrix(other), matrix);
    freshWorldMatrix(node.parent!).invertToRef(other);
    Vector3.TransformCoordinatesToRef(node.position, other, node.position);
    rotationOfToRef(matrix.multiplyToRef(other, matrix), node.scaling, rotation);
  }
}
