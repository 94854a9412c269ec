import { CreateBox, CreateCylinder, Mesh, type Scene } from "@babylonjs/core";
import { ease, hills, layBoulders, matte, plantFirs, random } from "./landscape";

// The showpiece's ground and what stands on it. The swell comes from -Z, the reef is at +X and the harbour at -X.

/** Each has an x, the height of the surface, a z and a width. */
export const RIVER = [[-8, 9, 40, 6], [0, 7.6, 5, 7], [-10, 4.4, -30, 8], [-4, 2.4, -65, 9], [6, 0.7, -95, 11], [4, 0.05, -120, 14], [2, 0, -135, 16]];
/** The two ends of the breakwater's arms, and its elbow. */
const MOLE = [[-150, -95], [-165, -205], [-75, -222]];
export const MOORINGS = [[-122, -178], [-100, -165], [-132, -150]];

/** How far a place is from a line of points, each with its x first and its z at `zAt`, and how far along the line that is. */
function nearest(line: number[][], zAt: number, x: number, z: number): [distance: number, along: number] {
  let best: [number, number] = [Infinity, 0];
  for (let leg = 0; leg < line.length - 1; leg++) {
    const [fromX, fromZ] = [line[leg][0], line[leg][zAt]];
    const [dx, dz] = [line[leg + 1][0] - fromX, line[leg + 1][zAt] - fromZ];
    const share = Math.min(Math.max(((x - fromX) * dx + (z - fromZ) * dz) / (dx * dx + dz * dz), 0), 1);
    const distance = Math.hypot(x - fromX - share * dx, z - fromZ - share * dz);
    if (distance < best[0]) best = [distance, leg + share];
  }
  return best;
}

function naturalGround(x: number, z: number): number {
  const bearing = Math.atan2(x, z - 40);
  const inland = 188 + 14 * Math.cos(3 * bearing) + 9 * Math.sin(5 * bearing) - Math.hypot(x / 1.25, z - 40);
  if (inland > 0) return 3 * Math.tanh(inland / 45) + 52 * ease(22, 190, inland) * (1 + 0.4 * hills(x, z, 75, 4));
  const shelf = inland / 22 - (inland / 62) ** 2 + 0.5 * hills(x, z, 30, 2) * ease(0, -50, inland);
  // A wedge that points out to sea, so that a wave peels along each side.
  const reef = -1.2 - Math.max(0.85 * Math.hypot(x - 150, 6) - 0.53 * (z + 275), 0) / 9 - 5 * ease(-215, -160, z);
  return Math.max(shelf, reef, -22);
}

export function elevationAt(x: number, z: number): number {
  let ground = naturalGround(x, z);
  if (ground < 0) ground = Math.min(ground, 5 * ground * ease(62, 30, Math.hypot(x + 112, z + 168)) ** 2, 0);
  const [offRiver, along] = nearest(RIVER, 2, x, z);
  const leg = Math.min(Math.floor(along), RIVER.length - 2);
  const [surface, width] = [1, 3].map((at) => RIVER[leg][at] + (RIVER[leg + 1][at] - RIVER[leg][at]) * (along - leg));
  const bank = offRiver - width / 2;
  const valley = surface - 0.9 + 1.4 * ease(-4, 1.5, bank) + 0.04 * Math.max(bank, 0) + 0.008 * Math.max(bank, 0) ** 2;
  ground = Math.min(surface > 0.1 ? Math.max(ground, surface + 0.4 - 0.06 * bank) : ground, valley);
  return Math.max(ground, Math.min(6.5 - 0.9 * nearest(MOLE, 1, x, z)[0], 2.6));
}

function house(scene: Scene, x: number, z: number, seed: number): Mesh[] {
  const [width, depth, height] = [6 + 3 * random(seed), 5 + random(seed + 0.1), 5 + 2.5 * random(seed + 0.2)];
  const walls = CreateBox("walls", { width, depth, height }, scene);
  const roof = CreateCylinder("roof", { diameter: 1.3 * depth, height: width + 0.6, tessellation: 3 }, scene);
  walls.position.set(x, elevationAt(x, z) + height / 2 - 1.5, z);
  roof.position.set(x, walls.position.y + height / 2 + 0.17 * depth, z);
  roof.scaling.x = 0.55;
  roof.rotation.z = Math.PI / 2;
  walls.rotation.y = roof.rotation.y = 0.5 + 0.3 * random(seed + 0.3);
  const windows = [-0.3, 0, 0.3].flatMap((along) =>
    [0.9, 3.3].map((down) => {
      const pane = Object.assign(CreateBox("window", { width: 0.8, height: 1.1, depth: depth + 0.1 }, scene), { parent: walls });
      pane.position.set(along * width, height / 2 - down, 0);
      return pane;
    }),
  );
  return [walls, roof.convertToFlatShadedMesh(), ...windows];
}

export function furnishIsland(scene: Scene): void {
  const merge = (name: string, meshes: Mesh[], color: string): Mesh => Object.assign(Mesh.MergeMeshes(meshes)!, { name, material: matte(name, scene, color) });
  const houses = Array.from({ length: 14 }, (_, n) => house(scene, -128 + 14 * (n % 7) + 3 * random(n), -66 - 6.5 * (n % 7) + 15 * Math.floor(n / 7), n));
  const [x, z] = MOLE.at(-1)!;
  const part = (diameterBottom: number, diameterTop: number, height: number, y: number): Mesh => {
    const mesh = CreateCylinder("lighthouse", { diameterBottom, diameterTop, height, tessellation: 16 }, scene);
    mesh.position.set(x - 2, y + height / 2, z);
    return mesh;
  };
  merge("windows", houses.flatMap((meshes) => meshes.slice(2)), "#2c3e4c");
  merge("walls", [...houses.map(([walls]) => walls), part(3.4, 2.4, 9, 2), part(1.7, 1.7, 1.5, 11.4)], "#cfc8b8");
  merge("roofs", [...houses.map(([, roof]) => roof), part(3.2, 3.2, 0.4, 11), part(2.3, 0, 1.2, 12.9)], "#8a4630");

  const armour = Array.from({ length: 1900 }, (_, rock) => {
    const [[fromX, fromZ], [toX, toZ]] = MOLE.slice(rock % 2);
    const [share, turn, reach] = [random(rock + 0.1), 7 * random(rock + 0.2), 2 + 6.5 * random(rock + 0.3)];
    const [x, z] = [fromX + share * (toX - fromX) + reach * Math.sin(turn), fromZ + share * (toZ - fromZ) + reach * Math.cos(turn)];
    return [x, elevationAt(x, z), z, 0.9 + 0.7 * random(rock + 0.4)];
  });
  layBoulders(scene, armour.filter(([, y]) => y < 2.7), 2);

  const places = Array.from({ length: 4200 }, (_, fir) => [460 * random(fir + 0.1) - 230, 380 * random(fir + 0.2) - 140, 6 + 8 * random(fir + 0.3)]);
  const isWooded = ([x, y, z]: number[]): boolean =>
    y > 4 && nearest(RIVER, 2, x, z)[0] > 9 && Math.hypot(x + 85, z + 78) > 58 && hills(x, z, 50, 2) > -0.3;
  plantFirs(scene, places.map(([x, z, height]) => [x, elevationAt(x, z) - 0.5, z, height]).filter(isWooded));
}
