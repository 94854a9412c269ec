import type { FileContent } from "../text/fileBytes.js";
import { TextFile } from "../text/textFile.js";
import { areaVector, averageNormals, type Face, outwardNormal } from "./normals.js";
import type { ShipPolygon } from "./shipObject.js";
import { shadingOf, Statements } from "./statements.js";
import { centreOf, dot, lengthOf, subtract, toTriples, type Triple } from "./vectors.js";
import { formatPolygons } from "./writeShipObject.js";

type AreaFace = Face & Pick<ShipPolygon, "material" | "shading">;

function findNormal(points: Triple[], inside: Triple | undefined, fail: (cause: string) => Error): Triple {
  if (!inside) throw fail("the polygon has no Inside-Pt before it, so its outside is unknown");
  const size = points.reduce((most, point) => Math.max(most, lengthOf(subtract(point, points[0]))), 0);
  if (!(lengthOf(areaVector(points)) > 1e-12 * size * size)) throw fail("the polygon has no area, so it has no normal");
  const normal = outwardNormal(points, inside);
  if (dot(normal, subtract(centreOf(points), inside)) < 1e-9 * size) {
    throw fail("the Inside-Pt lies in the polygon's plane. Move it behind the polygon");
  }
  return normal;
}

/**
 * ADDNORM: takes a coordinate file and gives the text of an object file. Face normals point away from the last Inside-Pt.
 * A vertex normal is the mean of the normals of all the polygons of its own Area that share the vertex. Comment lines are kept.
 */
export function AddNormals(file: FileContent): string {
  const text = new TextFile(file, "coordinate file");
  const statements = new Statements(text);
  const areas: AreaFace[][] = [[]];
  const comments: string[][] = [];
  let inside: Triple | undefined;
  for (const keyword of statements.keywords("Material, Inside-Pt, Area, snorm, vnorm or Halt")) {
    if (keyword === "insidept") {
      inside = statements.point("the inside point");
    } else if (keyword === "area") {
      statements.skipLabel();
      areas.push([]);
    } else {
      const points = toTriples(statements.vertices(3).flat());
      const normal = findNormal(points, inside, (cause) => text.error(cause, statements.line));
      areas[areas.length - 1].push({ points, normal, material: statements.material, shading: shadingOf(keyword) });
      comments.push(statements.takeComments());
    }
  }
  if (comments.length === 0) throw text.error("it has no polygons");
  const polygons = areas.flatMap((area) =>
    averageNormals(area).map((averaged, i): ShipPolygon => {
      const { points, normal, material, shading } = area[i];
      const normals = shading === "smooth" ? averaged : points.map(() => normal);
      return { material, shading, positions: points.flat(), normals: normals.flat().map((part) => Number(part.toFixed(6))) };
    }),
  );
  return formatPolygons(polygons, comments);
}
