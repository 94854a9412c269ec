export const minus = (a, b) => a.map((value, i) => value - b[i]);
export const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
export const triples = (values) => Array.from({ length: values.length / 3 }, (_, i) => [values[3 * i], values[3 * i + 1], values[3 * i + 2]]);

/** Each triangle's corners and normals, and its area as a vector out of its front by the rule of Babylon's builders. */
export function trianglesOf(mesh) {
  const [positions, normals] = ["position", "normal"].map((kind) => triples(mesh.getVerticesData(kind)));
  return triples(mesh.getIndices()).map((corners) => {
    const [a, b, c] = corners.map((corner) => positions[corner]);
    return { points: [a, b, c], normals: corners.map((corner) => normals[corner]), area: cross(minus(c, a), minus(b, a)).map((part) => part / 2) };
  });
}

/** What a ship's own surfaces enclose below y = 0, by the divergence theorem. Markings, and the inside of an open boat, are left out. */
export function measureHull(mesh) {
  const body = trianglesOf(mesh).slice(0, mesh.subMeshes[0].indexCount / 3);
  const isInside = ({ points, area }) => mesh.name.startsWith("openBoat") && area[1] > 0 && points.every(([, y]) => y > -0.081);
  let [volume, moment, draft, halfBeam] = [0, 0, 0, 0];
  for (const { points } of body.filter((triangle) => !isInside(triangle))) {
    const wet = points.flatMap((point, i) => {
      const next = points[(i + 1) % 3];
      const crossing = point.map((value, axis) => value + ((next[axis] - value) * point[1]) / (point[1] - next[1]));
      return [...(point[1] <= 0 ? [point] : []), ...(point[1] <= 0 !== next[1] <= 0 ? [crossing] : [])];
    });
    for (const [x, y] of wet) [draft, halfBeam] = [Math.max(draft, -y), Math.max(halfBeam, x)];
    for (let i = 2; i < wet.length; i++) {
      const piece = dot(wet[0], cross(wet[i], wet[i - 1])) / 6;
      volume += piece;
      moment += (piece * (wet[0][2] + wet[i][2] + wet[i - 1][2])) / 4;
    }
  }
  return { volume, draft, beam: 2 * halfBeam, centreOfBuoyancy: moment / volume };
}
