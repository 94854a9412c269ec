import { Constants } from "@babylonjs/core/Engines/constants.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateLineSystem } from "@babylonjs/core/Meshes/Builders/linesBuilder.js";
import type { LinesMesh } from "@babylonjs/core/Meshes/linesMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { Vessel } from "../../model/hull/vessel.js";
import { ENTRIES, HEIGHT, SLOPE_ACROSS } from "../../model/hull/waterPatch.js";

const HULL_COLOR = new Color4(1, 0.75, 0.1, 1);
const WATER_COLOR = new Color4(0.1, 1, 1, 1);
/** Half the length of a water line, in beams. */
const WATER_REACH = 0.8;

/** Draws the strips that a hull is worked out from, and the water that each one feels, through the ship and the sea. */
export class HullStrips {
  private readonly _mesh: LinesMesh;
  private readonly _outlines: Vector3[][];
  /** From the hull's origin, in world axes: the outlines, and then the water lines. */
  private readonly _lines: Vector3[][];

  public constructor(
    name: string,
    public readonly vessel: Vessel,
    scene: Scene,
  ) {
    this._outlines = vessel.hull.strips.map(({ outline, section }) =>
      Array.from(
        { length: outline.length / 2 + 1 },
        (_, corner) => new Vector3(outline[(2 * corner) % outline.length], outline[(2 * corner + 1) % outline.length], section.z),
      ),
    );
    const lines = (this._lines = [
      ...this._outlines.map((outline) => outline.map(() => new Vector3())),
      ...this._outlines.map(() => [new Vector3(), new Vector3()]),
    ]);
    const colors = lines.map((line, index) => line.map(() => (index < this._outlines.length ? HULL_COLOR : WATER_COLOR)));
    // With vertex alpha, it is drawn among the transparent meshes, which follow the sea.
    this._mesh = CreateLineSystem(`${name} strips`, { lines, colors, updatable: true, useVertexAlpha: true }, scene);
    Object.assign(this._mesh, { isPickable: false, doNotSerialize: true, alwaysSelectAsActiveMesh: true });
    Object.assign(this._mesh.material!, { depthFunction: Constants.ALWAYS, doNotSerialize: true });
  }

  public update(): void {
    const { pose, water, hull } = this.vessel;
    const [sin, cos] = [Math.sin(pose.rotationY), Math.cos(pose.rotationY)];
    this._outlines.forEach((outline, strip) => {
      outline.forEach((corner, index) => pose.rotateToRef(corner, this._lines[strip][index]));
      const along = outline[0].z * Math.cos(pose.rotationX);
      this._lines[this._outlines.length + strip].forEach((end, side) => {
        const across = (2 * side - 1) * WATER_REACH * hull.hydrostatics.beam;
        const height = water.to[ENTRIES * strip + HEIGHT] + across * water.to[ENTRIES * strip + SLOPE_ACROSS];
        end.set(along * sin + across * cos, height - pose.y, along * cos - across * sin);
      });
    });
    this._mesh.position.set(pose.x, pose.y, pose.z);
    CreateLineSystem("", { lines: this._lines, instance: this._mesh });
  }

  public dispose(): void {
    this._mesh.dispose();
  }
}
