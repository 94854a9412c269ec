/** An L-shaped flat deck, which is concave, and one smooth triangle. */
export const OBJECT_FILE = `# Deck
Material
Haze_Grey
snorm
6
2 1.5 1
1 1.5 1
1 1.5 2
0 1.5 2
0 1.5 0
2 1.5 0
0 1 0
Material
gold
vnorm
3
0 0 3.125 0 0 1
1 0 3.125 0.6 0 0.8
0 -1.25 3.125 0 -0.6 0.8
`;

/** The faces of a cube from -1.5 to 1.5, wound one way or the other by turns. */
export const CUBE_FACES = [0, 1, 2].flatMap((axis) =>
  [-1.5, 1.5].map((side) => [[-1.5, -1.5], [1.5, -1.5], [1.5, 1.5], [-1.5, 1.5]].map((corner) => corner.toSpliced(axis, 0, side))),
);

export const polygonText = (keyword, points) => `${keyword}\n${points.length}\n${points.map((point) => point.join(" ")).join("\n")}\n`;
