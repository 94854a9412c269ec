/** One polygon of an object file. It may be concave. */
export interface ShipPolygon {
  /** A name in `ShipMaterials`, in lower case with underscores. */
  material: string;
  /** x0, y0, z0, x1, ... */
  positions: number[];
  /** One for each vertex. A flat polygon repeats its face normal. */
  normals: number[];
  /** "flat" is the file's `snorm`, and "smooth" its `vnorm`. */
  shading: "flat" | "smooth";
}

/** A model in right-handed coordinates with Y up, in metres. */
export interface ShipObject {
  polygons: ShipPolygon[];
}
