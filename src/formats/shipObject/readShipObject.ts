import type { FileContent } from "../text/fileBytes.js";
import { TextFile } from "../text/textFile.js";
import type { ShipObject, ShipPolygon } from "./shipObject.js";
import { shadingOf, Statements } from "./statements.js";

/** Reads an object file (`.objdata`). Coordinates and normals are given as the file has them. An error names the line. */
export function ReadShipObject(file: FileContent): ShipObject {
  const text = new TextFile(file, "object file");
  const statements = new Statements(text);
  const polygons: ShipPolygon[] = [];
  for (const keyword of statements.keywords("Material, snorm or vnorm")) {
    if (keyword !== "snorm" && keyword !== "vnorm") {
      throw text.error("Inside-Pt and Area belong in a coordinate file. Run it through addnorm first", statements.line);
    }
    const vertices = statements.vertices(keyword === "snorm" ? 3 : 6);
    const faceNormal = keyword === "snorm" ? statements.point("the normal that follows an snorm polygon's vertices") : undefined;
    polygons.push({
      material: statements.material,
      positions: vertices.flatMap((vertex) => vertex.slice(0, 3)),
      normals: vertices.flatMap((vertex) => faceNormal ?? vertex.slice(3)),
      shading: shadingOf(keyword),
    });
  }
  if (polygons.length === 0) throw text.error("it has no polygons");
  return { polygons };
}
