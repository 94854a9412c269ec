import { Color3, Mesh, VertexData, type Scene } from "@babylonjs/core";

const RAFTS = 190;
const LEAVES_PER_SPRIG = 7;
const [SUNKEN, SUNLIT, YOUNG] = ["#4a3a10", "#b9822a", "#e6c04e"].map((hex) => Color3.FromHexString(hex));

/** Rafts of weed, drawn out by the wind into rows along Z. They lie at rest on flat water, about the origin. */
export function createSargassum(scene: Scene): Mesh {
  let seed = 1;
  const random = (): number => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const spread = (): number => random() + random() - 1;
  const [positions, colors, indices]: number[][] = [[], [], []];

  function addLeaf(x: number, y: number, z: number, length: number, color: Color3): void {
    const angle = 2 * Math.PI * random();
    const [sin, cos, rise] = [Math.sin(angle), Math.cos(angle), 0.35 * random()];
    indices.push(...[0, 1, 2, 0, 2, 3].map((corner) => positions.length / 3 + corner));
    for (const [along, across, shade] of [[0, 0, 0.65], [0.55, 0.16, 1], [1, 0, 1.15], [0.55, -0.16, 0.85]]) {
      positions.push(x + length * (along * sin + across * cos), y + length * along * rise, z + length * (along * cos - across * sin));
      colors.push(...color.scale(shade).asArray(), 1);
    }
  }

  for (let raft = 0; raft < RAFTS; raft++) {
    const row = [0, 0, 0, -1, 1][raft % 5];
    const z = -3 + 75 * random() ** 1.6;
    const x = 11 * row + 2.2 * Math.sin(z / 7 + 2 * row) + 3 * spread() ** 3 + 1.2 * spread();
    const radius = 0.3 + 1.7 * random() ** 2;
    // Distant rafts get fewer and larger leaves.
    const leaf = 0.15 + 0.006 * Math.hypot(x, z);
    for (let sprig = 0; sprig < 2.3 * (radius / leaf) ** 2; sprig++) {
      const [angle, reach] = [2 * Math.PI * random(), random() ** 0.7];
      const rim = radius * reach * (1 + 0.3 * Math.sin(3 * angle + raft) + 0.2 * Math.sin(7 * angle + 2 * raft));
      // The middle of a raft is heaped, and its dark, wet weed lies under the bright.
      const heap = random() * (1.1 - 0.6 * reach);
      const color = Color3.Lerp(Color3.Lerp(SUNKEN, SUNLIT, Math.min(0.15 + 1.8 * heap, 1)), YOUNG, random() * heap);
      for (let count = 0; count < LEAVES_PER_SPRIG; count++) addLeaf(x + rim * Math.sin(angle) + 0.3 * leaf * spread(), 0.03 + 0.07 * heap, z + 1.5 * rim * Math.cos(angle) + 0.3 * leaf * spread(), leaf * (0.6 + 0.6 * random()), color);
    }
  }
  const mesh = new Mesh("weed", scene);
  Object.assign(new VertexData(), { positions, colors, indices }).applyToMesh(mesh);
  return mesh;
}
