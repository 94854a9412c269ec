import { MeshBuilder, StandardMaterial, VertexData, type Mesh, type Scene } from "@babylonjs/core";

const CELLS = 300;
const REACH = 220;

const hash = (x: number, z: number): number => Math.abs(Math.sin(127.1 * x + 311.7 * z) * 43758.5453) % 1;

function noise(x: number, z: number): number {
  const [column, row] = [Math.floor(x), Math.floor(z)];
  const [across, along] = [x - column, z - row].map((part) => part * part * (3 - 2 * part));
  const edge = (z: number): number => hash(column, z) * (1 - across) + hash(column + 1, z) * across;
  return edge(row) * (1 - along) + edge(row + 1) * along;
}

/** A sandy bed with heads of rock, four metres down at the origin and shelving towards +Z. */
export function createReef(scene: Scene): Mesh {
  const reef = MeshBuilder.CreateGround("reef", { width: 2, height: 2, subdivisions: CELLS }, scene);
  const positions = reef.getVerticesData("position")!;
  const colors: number[] = [];
  for (let i = 0; i < positions.length; i += 3) {
    // The cells are finest where the visitor dives.
    const [x, z] = [positions[i], positions[i + 2]].map((part, axis) => 10 * axis + REACH * part * (0.1 + 0.9 * part ** 4));
    const rock = Math.max(0.65 * noise(x / 4.3, z / 4.3) + 0.35 * noise(x / 1.6 + 9, z / 1.6) - 0.6, 0);
    const cover = Math.min(rock * 22, 1);
    const lumps = noise(x * 1.9, z * 1.9);
    const shelf = -4.4 - 0.09 * Math.max(z - 16, 0) - 0.0012 * (x * x + z * z);
    positions[i] = x;
    positions[i + 1] = shelf + 0.5 * noise(x / 9, z / 9) + 2.3 * Math.sqrt(rock) * cover * (0.8 + 0.35 * lumps) + 0.025 * Math.sin(6 * z + 5 * noise(x, z / 2));
    positions[i + 2] = z;
    const growth = noise(x / 1.1 + 40, z / 1.1);
    const stone = [0.3 + 0.3 * growth, 0.3 + 0.1 * growth, 0.2].map((channel) => channel * (0.65 + 0.7 * hash(x, z)));
    colors.push(...[0.7, 0.67, 0.58].map((sand, channel) => sand * (0.94 + 0.06 * hash(z, x)) * (1 - cover) + stone[channel] * cover), 1);
  }
  const normals: number[] = [];
  VertexData.ComputeNormals(positions, reef.getIndices(), normals);
  reef.setVerticesData("position", positions).setVerticesData("normal", normals).setVerticesData("color", colors);
  const material = (reef.material = new StandardMaterial("reef", scene));
  material.specularColor.setAll(0);
  return reef;
}
