import { invalidValue } from "../../model/options/readOptions.js";
import { materialKey, ShipMaterials } from "./shipMaterials.js";
import type { ShipPolygon } from "./shipObject.js";
import { toTriples } from "./vectors.js";

type WritablePolygon = Omit<ShipPolygon, "shading"> & Partial<Pick<ShipPolygon, "shading">>;

function checkPolygon(polygon: WritablePolygon, path: string): void {
  const { material, positions, normals } = polygon ?? {};
  const isNumbers = (values: number[]): boolean => Array.isArray(values) && values.every(Number.isFinite);
  if (typeof material !== "string" || !ShipMaterials.get(material)) throw invalidValue(`${path}.material`, "a name in ShipMaterials", material);
  if (!isNumbers(positions) || positions.length < 9 || positions.length % 3 !== 0) {
    throw invalidValue(`${path}.positions`, "finite x, y and z for three or more vertices", positions);
  }
  if (!isNumbers(normals) || normals.length !== positions.length) throw invalidValue(`${path}.normals`, "finite x, y and z for each vertex", normals);
}

export function checkShipObject(object: { polygons: readonly WritablePolygon[] }): void {
  const polygons = object?.polygons;
  if (!Array.isArray(polygons) || polygons.length === 0) throw invalidValue("polygons", "a list of one or more polygons", polygons);
  polygons.forEach((polygon, i) => checkPolygon(polygon, `polygons[${i}]`));
}

/** `comments` holds the comment lines that go before each polygon. */
export function formatPolygons(polygons: readonly WritablePolygon[], comments: readonly string[][] = []): string {
  let material: string | undefined;
  const blocks = polygons.map((polygon, i) => {
    const lines = (comments[i] ?? []).map((comment) => `#${comment}`);
    if (materialKey(polygon.material) !== material) lines.push("Material", (material = materialKey(polygon.material)));
    const [points, normals] = [polygon.positions, polygon.normals].map((values) => toTriples(values).map((triple) => triple.join(" ")));
    const isFlat = polygon.shading !== "smooth" && normals.every((normal) => normal === normals[0]);
    const vertices = isFlat ? [...points, normals[0]] : points.map((point, vertex) => `${point} ${normals[vertex]}`);
    return [...lines, isFlat ? "snorm" : "vnorm", points.length, ...vertices, ""].join("\n");
  });
  return blocks.join("\n");
}

/** The text of an object file, which reads back to the same numbers. A polygon with no `shading` is flat if its normals are all equal. */
export function WriteShipObject(object: { polygons: readonly WritablePolygon[] }): string {
  checkShipObject(object);
  return formatPolygons(object.polygons);
}
