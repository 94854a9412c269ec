import { DotBlock, Mesh, MeshBuilder, NormalizeBlock, TransformBlock, Vector3, VectorSplitterBlock, type Material, type Scene } from "@babylonjs/core";
import { attribute, blend, buildMaterial, ramp, system, wire, type Port } from "./nodes";

type Triple = [number, number, number];

export const TO_SUN = new Vector3(-0.62, 0.62, -0.3).normalize();
export const HORIZON = "#c4f1fb";

function createMaterial(scene: Scene, color: Port): Material {
  return buildMaterial("toon", scene, wire(new TransformBlock("clip"), { vector: attribute("position"), transform: system("WorldViewProjection") }).output, color);
}

/** Two flat colours: one in the sun, and one out of it. */
function createPaint(scene: Scene, lit: string, shaded: string): Material {
  const normal = wire(Object.assign(new TransformBlock("world normal"), { complementW: 0 }), { vector: attribute("normal"), transform: system("World") }).xyz;
  const sunlight = wire(new DotBlock("sunlight"), { left: wire(new NormalizeBlock("unit"), { input: normal }).output, right: TO_SUN }).output;
  return createMaterial(scene, blend(shaded, lit, ramp(sunlight, 0.08, 0.12)));
}

function place(mesh: Mesh, size: Triple, position: Triple): Mesh {
  mesh.scaling.set(...size);
  mesh.position.set(...position);
  return mesh;
}

const join = (name: string, material: Material, parts: Mesh[], parent: Mesh | null = null): Mesh => Object.assign(Mesh.MergeMeshes(parts, true, true)!, { name, material, parent });

/** A graded sky, with heaps of cloud round the horizon. */
export function createToonSky(scene: Scene): void {
  const height = wire(new VectorSplitterBlock("height"), { "xyz ": attribute("position") }).y;
  const dome = MeshBuilder.CreateSphere("sky", { diameter: 9000, segments: 12 }, scene);
  Object.assign(dome, { infiniteDistance: true, material: createMaterial(scene, blend(HORIZON, "#2f9bf0", ramp(height, -500, 1700))) });

  const heaps = Array.from({ length: 17 }, (_, heap) => ({ bearing: 0.37 * heap + 0.12 * Math.sin(5 * heap), y: 330 + 270 * Math.sin(2.3 * heap), size: 170 + 60 * Math.sin(3.7 * heap) }));
  const puffs = heaps.flatMap(({ bearing, y, size }) =>
    [-3, -2, -1, 0, 1, 2, 3].map((puff) => {
      const diameter = size * (1.25 - 0.26 * Math.abs(puff) + 0.2 * Math.sin(9 * bearing + 2.4 * puff));
      const angle = bearing + (0.36 * size * puff) / 3200;
      return place(MeshBuilder.CreateSphere("puff", { segments: 10, slice: 0.6 }, scene), [diameter, diameter, diameter], [3200 * Math.sin(angle), y, 3200 * Math.cos(angle)]);
    }),
  );
  join("clouds", createPaint(scene, "#ffffff", "#d9ecfb"), puffs);
}

/** A sailing boat of 9 m, bow towards +Z, with its origin on the waterline. */
export function createToonBoat(scene: Scene): Mesh {
  // A band of planking between two heights, as shares of the way from the keel to the rail.
  const planking = (shares: number[]): Mesh => {
    const run = (share: number, side: number): Vector3[] =>
      Array.from({ length: 17 }, (_, station) => {
        const along = station / 8 - 1;
        const breadth = 1.6 * (1 - Math.abs(along) ** 2.6) * share ** 0.4;
        return new Vector3(side * breadth, -0.7 + share * (1.7 + 0.7 * along * along), along * (3.7 + share));
      });
    return Mesh.MergeMeshes([-1, 1].map((side) => MeshBuilder.CreateRibbon("planking", { pathArray: shares.map((share) => run(share, side)), sideOrientation: side < 0 ? Mesh.BACKSIDE : Mesh.FRONTSIDE }, scene)))!;
  };
  const sail = (tack: Triple, clew: Triple, head: Triple): Mesh => {
    const pathArray = Array.from({ length: 9 }, (_, row) =>
      Array.from({ length: 9 }, (_, column) => {
        const point = Vector3.Lerp(Vector3.Lerp(Vector3.FromArray(tack), Vector3.FromArray(clew), column / 8), Vector3.FromArray(head), row / 8.2);
        return point.addInPlaceFromFloats(0.7 * Math.sin((Math.PI * column) / 8) * Math.sin(0.7 + 0.3 * row), 0, 0);
      }),
    );
    return MeshBuilder.CreateRibbon("sail", { pathArray }, scene);
  };

  const hull = join("boat", createPaint(scene, "#f0503c", "#b52f38"), [planking([0, 0.1, 0.3, 0.55, 0.82])]);
  const spar = (): Mesh => MeshBuilder.CreateCylinder("spar", { height: 1, tessellation: 16 }, scene);
  join("timber", createPaint(scene, "#e0a45c", "#9c6238"), [place(spar(), [2.8, 0.1, 7.6], [0, 0.75, 0]), place(spar(), [0.2, 9, 0.2], [0, 5, 0.9]), place(spar(), [1.5, 0.7, 2.2], [0, 1.1, -0.9])], hull);
  join("canvas", createPaint(scene, "#fffaf0", "#d5dcf0"), [planking([0.82, 1]), sail([0, 2.1, 0.75], [0.9, 2.2, -3.9], [0, 9.2, 0.8]), sail([0, 1.8, 4.6], [0.8, 1.9, 1.1], [0, 8.4, 1])], hull);
  join("pennant", hull.material!, [sail([0, 9.05, 0.9], [0, 9.5, 0.9], [0.3, 9.3, -0.7])], hull);
  return hull;
}
