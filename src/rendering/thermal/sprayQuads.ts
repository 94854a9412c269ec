import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { ParticleSystem } from "@babylonjs/core/Particles/particleSystem.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createOwnedMesh } from "../seaMesh.js";

const LEAST_CAPACITY = 256;

/** A square for each particle of spray. Babylon's particles have no material for each camera, so a thermal view draws these instead. */
export class SprayQuads {
  public readonly mesh: Mesh;
  private _positions = new Float32Array(0);
  /** The place in the sheet of sprites, and the opacity. */
  private _sprites = new Float32Array(0);

  public constructor(
    name: string,
    scene: Scene,
    private readonly _columns: number,
    private readonly _rows: number,
  ) {
    this.mesh = createOwnedMesh(name, scene);
    this.mesh.isVisible = false;
    this._grow(LEAST_CAPACITY);
  }

  /** Returns how many there are. */
  public fill(systems: readonly ParticleSystem[], camera: Camera): number {
    let count = 0;
    for (let index = 0; index < systems.length; index++) count += systems[index].particles.length;
    if (count === 0) return 0;
    if (12 * count > this._positions.length) this._grow(2 * count);
    const view = camera.getViewMatrix().m;
    for (let index = 0, at = 0; index < systems.length; index++) at = this._add(systems[index], view, at);
    this.mesh.subMeshes[0].indexCount = 6 * count;
    this.mesh.getVertexBuffer("position")!.updateDirectly(this._positions, 0);
    this.mesh.getVertexBuffer("normal")!.updateDirectly(this._sprites, 0);
    return count;
  }

  private _add({ particles }: ParticleSystem, view: ArrayLike<number>, start: number): number {
    const { _positions: positions, _sprites: sprites, _columns: columns, _rows: rows } = this;
    let at = start;
    for (let index = 0; index < particles.length; index++) {
      const { position, size, scale, angle, cellIndex, color } = particles[index];
      const cos = size * Math.cos(angle);
      const sin = size * Math.sin(angle);
      const cell = Math.floor(cellIndex) % (columns * rows);
      for (let corner = 0; corner < 4; corner++, at += 3) {
        const across = ((corner & 1) - 0.5) * scale.x;
        const up = ((corner >> 1) - 0.5) * scale.y;
        const x = across * cos - up * sin;
        const y = across * sin + up * cos;
        positions[at] = position.x + x * view[0] + y * view[1];
        positions[at + 1] = position.y + x * view[4] + y * view[5];
        positions[at + 2] = position.z + x * view[8] + y * view[9];
        sprites[at] = ((cell % columns) + (corner & 1)) / columns;
        sprites[at + 1] = (Math.floor(cell / columns) + 1 - (corner >> 1)) / rows;
        sprites[at + 2] = color.a;
      }
    }
    return at;
  }

  private _grow(capacity: number): void {
    const { mesh } = this;
    mesh.setVerticesData("position", (this._positions = new Float32Array(12 * capacity)), true);
    mesh.setVerticesData("normal", (this._sprites = new Float32Array(12 * capacity)), true);
    mesh.setIndices(Array.from({ length: 6 * capacity }, (_, index) => 4 * Math.floor(index / 6) + [0, 1, 2, 1, 3, 2][index % 6]));
    // A part of a mesh needs bounds of its own to be sorted by.
    mesh.subMeshes[0].setBoundingInfo(mesh.getBoundingInfo());
  }
}
