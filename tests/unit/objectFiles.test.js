import { AddNormals, ReadShipObject, ShipMaterials, WriteShipObject } from "babylon-ocean/formats";
import fc from "fast-check";
import { SAVED_FORMS } from "../support/savedFiles.js";
import { CUBE_FACES, OBJECT_FILE, polygonText } from "../support/shipFiles.js";
import { triples } from "../support/triangles.js";

const cube = (keyword, between = "") => `Inside-Pt\n0 0 0\nArea\n${CUBE_FACES.map((face) => polygonText(keyword, face)).join(between)}Halt\n`;
const normalsOf = (coordinates) => ReadShipObject(AddNormals(coordinates)).polygons.map(({ normals }) => triples(normals));
const near = (values) => values.map((value) => expect.closeTo(value, 5));

describe("object files", () => {
  test("give each polygon its material, shading and a normal for each vertex", () => {
    const [deck, plate] = ReadShipObject(OBJECT_FILE).polygons;
    expect(deck).toMatchObject({ material: "haze_grey", shading: "flat", normals: Array(6).fill([0, 1, 0]).flat() });
    expect(plate).toEqual({
      material: "gold",
      shading: "smooth",
      positions: [0, 0, 3.125, 1, 0, 3.125, 0, -1.25, 3.125],
      normals: [0, 0, 1, 0.6, 0, 0.8, 0, -0.6, 0.8],
    });
  });

  test.each(SAVED_FORMS)("read the same with %s", (_, save) => {
    expect(ReadShipObject(save(OBJECT_FILE))).toEqual(ReadShipObject(OBJECT_FILE));
    expect(ReadShipObject(AddNormals(save(cube("vnorm"))))).toEqual(ReadShipObject(AddNormals(cube("vnorm"))));
  });

  test("take values on the keyword's line, comments anywhere and other spellings of a material", () => {
    const typed = OBJECT_FILE.replace("Material\nHaze_Grey", "material Haze Gray # paint").replace("vnorm\n3\n", "vnorm 3\n# bow\n");
    expect(ReadShipObject(typed)).toEqual(ReadShipObject(OBJECT_FILE));
  });

  test.each([
    ["gold", "teak wood", /line 14: there is no material "teak wood".*haze_grey/],
    ["vnorm\n3", "vnorm\n2", /line 16: a polygon needs .* 3 or more/],
    ["vnorm\n3", "vnorm\n4000000000", /line 16: .*limit/],
    ["vnorm\n3", "vnorm\n4", /line 16: the polygon should have 4 vertices, but has only 3/],
    ["snorm\n6", "snorm\n5", /line 12: expected Material.*Check the vertex count/],
    ["0 1 0\n", "", /line 4: the normal .* is missing/],
    ["1 1.5 2", "1 1.5x 2", /line 8: "1.5x" is not a number/],
    ["1 1.5 2", "1 1e999 2", /line 8: "1e999" is not a number/],
    ["1 1.5 2", "1 0x10 2", /line 8: "0x10" is not a number/],
    [" 0.6 0 0.8", "", /line 18: a vertex with its normal takes 6 numbers, but the line has 3/],
    ["vnorm", "vnrom", /line 15: .*"vnrom"/],
    ["# Deck", "Inside-Pt\n0 0 0", /line 1: .*addnorm/],
  ])("name the line where %j becomes %j", (from, to, message) => {
    expect(() => ReadShipObject(OBJECT_FILE.replace(from, to))).toThrow(message);
  });

  test.each([
    ["", /it is empty/],
    ["# only words\n", /no polygons/],
    [new Uint8Array([1, 2, 3, 4, 5, 6, 7, 200]), /binary/],
    [Buffer.from(OBJECT_FILE, "utf16le").toString(), /Pass its bytes/],
    ["<!DOCTYPE html><p>Not found", /web page/],
    [Buffer.from("PK\x03\x04...."), /ZIP/],
    [undefined, /takes a string, a Uint8Array or an ArrayBuffer/],
  ])("refuse what is no object file (%#)", (file, message) => {
    expect(() => ReadShipObject(file)).toThrow(message);
  });

  test("are written so that they read back to the same numbers", () => {
    const number = fc.double({ min: -1e6, max: 1e6, noNaN: true }).map((value) => value + 0);
    const vertex = fc.array(number, { minLength: 6, maxLength: 6 });
    const polygon = fc.tuple(fc.array(vertex, { minLength: 3, maxLength: 7 }), fc.boolean(), fc.constantFrom("gold", "red"));
    const toPolygon = ([vertices, isFlat, material]) => ({
      material,
      shading: isFlat ? "flat" : "smooth",
      positions: vertices.flatMap((vertex) => vertex.slice(0, 3)),
      normals: vertices.flatMap((vertex) => (isFlat ? vertices[0] : vertex).slice(3)),
    });
    const roundTrip = (polygons) => void expect(ReadShipObject(WriteShipObject({ polygons }))).toEqual({ polygons });
    fc.assert(fc.property(fc.array(polygon.map(toPolygon), { minLength: 1, maxLength: 4 }), roundTrip), { seed: 1, numRuns: 60 });
  });

  test("are not written from polygons that would not read back", () => {
    const [deck] = ReadShipObject(OBJECT_FILE).polygons;
    expect(() => WriteShipObject({ polygons: [deck, { ...deck, normals: [0, 1, 0] }] })).toThrow(/polygons\[1\].normals/);
    expect(() => WriteShipObject({ polygons: [{ ...deck, positions: deck.positions.with(0, NaN) }] })).toThrow(/positions/);
    expect(() => WriteShipObject({ polygons: [{ ...deck, material: "gold\nHalt" }] })).toThrow(/material/);
  });
});

describe("ADDNORM", () => {
  const faceNormals = [0, 1, 2].flatMap((axis) => [-1, 1].map((side) => Array(4).fill([0, 0].toSpliced(axis, 0, side))));

  test("points face normals away from the inside point, whatever the winding", () => {
    expect(normalsOf(cube("snorm"))).toEqual(faceNormals);
  });

  test("averages all the faces that meet at a vertex, not only the last", () => {
    expect(normalsOf(cube("vnorm"))).toEqual(CUBE_FACES.map((face) => face.map((point) => near(point.map((part) => Math.sign(part) / Math.sqrt(3))))));
  });

  test("keeps edges between areas sharp", () => {
    expect(normalsOf(cube("vnorm", "Area\n"))).toEqual(faceNormals);
    expect(normalsOf(cube("vnorm", "Area\nnext_side\n"))).toEqual(faceNormals);
  });

  test("gives large and small faces the same weight, and counts a flat neighbour", () => {
    const [floor, wall] = [[[0, 0, 0], [0, 0, 1], [90, 0, 0]], [[0, 0, 0], [0, 0, 1], [0, 1, 0]]];
    const [smooth, flat] = normalsOf(`Inside-Pt\n1 1 0\nArea\n${polygonText("vnorm", floor)}${polygonText("snorm", wall)}`);
    expect(smooth).toEqual([near([-Math.SQRT1_2, -Math.SQRT1_2, 0]), near([-Math.SQRT1_2, -Math.SQRT1_2, 0]), [0, -1, 0]]);
    expect(flat).toEqual(Array(3).fill([-1, 0, 0]));
  });

  test("uses each part's own inside point, also where a polygon starts with three points in line", () => {
    const plate = polygonText("snorm", [[0, 0, 0], [1, 0, 0], [2, 0, 0], [2, 0, 2]]);
    expect(normalsOf(`Inside-Pt\n0 -1 0\n${plate}Inside-Pt\n0 1 0\n${plate}`).map(([normal]) => normal)).toEqual([[0, 1, 0], [0, -1, 0]]);
  });

  test("keeps materials and comments, and stops at Halt", () => {
    const output = AddNormals(`# Hull\nMaterial\nCopper\n${cube("snorm")}anything at all`);
    expect(output.startsWith("# Hull\nMaterial\ncopper\nsnorm\n4\n")).toBe(true);
  });

  test.each([
    [polygonText("snorm", CUBE_FACES[0]), /line 1: .*no Inside-Pt/],
    [`Inside-Pt\n-1.5 0 0\n${polygonText("snorm", CUBE_FACES[0])}`, /line 3: the Inside-Pt lies in the polygon's plane/],
    [`Inside-Pt\n0 1 0\n${polygonText("snorm", [[0, 0, 0], [1, 0, 0], [2, 0, 0]])}`, /line 3: the polygon has no area/],
    [`Material\nmud\n${cube("snorm")}`, /line 2: there is no material "mud"/],
  ])("names the line of a polygon that has no outside (%#)", (file, message) => {
    expect(() => AddNormals(file)).toThrow(message);
  });
});

describe("the material library", () => {
  test("gives every material an emitted colour that is a dimmer copy of its own", () => {
    for (const name of ["Haze Grey", "dark-gray", "COPPER", "gold"]) {
      const { emitted, diffuse } = ShipMaterials.get(name);
      expect(emitted).toEqual(near(diffuse.map((part) => 0.3 * part)));
    }
    expect(ShipMaterials.get("constructor")).toBeUndefined();
  });

  test("takes new materials, which files can then name", () => {
    ShipMaterials.set("Sea Blue", { diffuse: [0, 0.2, 1], exponent: 60 });
    expect(ShipMaterials.get("sea_blue")).toMatchObject({ ambient: [0, 0.2, 1], exponent: 60 });
    expect(ReadShipObject(OBJECT_FILE.replace("gold", "SEA_BLUE")).polygons[1].material).toBe("sea_blue");
  });

  test("refuses a bad material and keeps the old one", () => {
    const gold = ShipMaterials.get("gold");
    expect(() => ShipMaterials.set("gold", { diffuse: [255, 215, 0] })).toThrow(/gold.diffuse.*from 0 to 1/);
    expect(() => ShipMaterials.set("gold", { diffuse: [1, 1, 0], shine: 1 })).toThrow(/no option "gold.shine"/);
    expect(() => ShipMaterials.set("a#b", gold)).toThrow(/name/);
    expect(ShipMaterials.get("gold")).toBe(gold);
  });
});
