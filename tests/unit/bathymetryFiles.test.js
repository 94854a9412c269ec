import { gzipSync } from "node:zlib";
import { ReadBathymetryAsync, ReadBeachProfile, ReadCoastAsync } from "babylon-ocean/formats";
import { Coast, SeaModel } from "babylon-ocean/model";
import fc from "fast-check";
import { geoTiff, SAVED_FORMS } from "../support/savedFiles.js";

const ESRI = "ncols 3\nnrows 2\nxllcorner 995\nyllcorner 1995\ncellsize 10.0\nNODATA_value -99\n1.5 -99 -3.125\n4 -5.25 -6\n";
const POINTS = ["1000 2010 1.5", "1020 2010 -3.125", "1000 2000 4", "1010 2000 -5.25", "1020 2000 -6"];
const XYZ = `${POINTS.join("\n")}\n`;
const VALUES = [1.5, NaN, -3.125, 4, -5.25, -6];
const GRID = {
  columns: 3,
  rows: 2,
  elevations: Float32Array.from(VALUES),
  cellSize: { x: 10, z: 10 },
  centre: { east: 1010, north: 2005 },
  horizontalUnit: "metres",
};
const TIFF = { columns: 3, rows: 2, values: VALUES, scale: [10, 10, 0], tiePoint: [0, 0, 0, 995, 2015, 0], keys: { 1024: 1 } };
const PROFILE = "x z\n0 -4.125\n100 -1\n120 1\n130 2.5\n";

const matrix = ([a, b], [c, d], [x, y]) => [a, c, 0, x, b, d, 0, y, 0, 0, 0, 0, 0, 0, 0, 1];
const lattice = (columns, rows, make) => Array.from({ length: columns * rows }, (_, i) => make(i % columns, Math.floor(i / columns)));
const plane = (east, north) => 0.02 * east - 0.05 * north;

/** How far the cells with data are from `plane`, and their area. */
function comparePlane({ columns, rows, elevations, cellSize, centre }) {
  const expected = lattice(columns, rows, (i, j) =>
    plane(centre.east + (i - (columns - 1) / 2) * cellSize.x, centre.north - (j - (rows - 1) / 2) * cellSize.z),
  );
  const errors = expected.map((height, i) => Math.abs(height - elevations[i])).filter((error) => !Number.isNaN(error));
  return { worst: Math.max(...errors), area: errors.length * cellSize.x * cellSize.z };
}

test.each(SAVED_FORMS)("grids, points and profiles read the same with %s", async (_, save) => {
  for (const file of [ESRI, XYZ, `x y z\n${XYZ}`]) expect(await ReadBathymetryAsync(save(file))).toEqual(GRID);
  expect(ReadBeachProfile(save(PROFILE))).toEqual(ReadBeachProfile(PROFILE));
});

describe("ESRI ASCII", () => {
  test.each([
    ["a title", `Harbour survey 2020\n${ESRI}`],
    ["cell centres", ESRI.replace("xllcorner 995", "xllcenter 1000").replace("yllcorner 1995", "yllcenter = 2000")],
    ["dx and dy", ESRI.replace("cellsize 10.0", "dx 10\ndy 10")],
    ["wrapped rows", ESRI.replace("-99 -3.125\n4", "-99\n-3.125 4\n")],
    ["the default gap", ESRI.replace("NODATA_value -99\n", "").replace("-99", "-9999")],
    ["nan for a gap", ESRI.replaceAll("-99", "nan")],
    ["thousands separators", ESRI.replace("1995", "1,995")],
  ])("reads with %s", async (_, file) => {
    expect(await ReadBathymetryAsync(file)).toEqual(GRID);
  });

  test("turns degrees into metres: at 60° a degree is 55.80 km east and 111.41 km north", async () => {
    const file = ESRI.replace("995", "5").replace("1995", "59.999").replace("10.0", "0.001");
    expect(await ReadBathymetryAsync(file)).toMatchObject({ horizontalUnit: "degrees", cellSize: { x: expect.closeTo(55.8, 1), z: expect.closeTo(111.41, 1) } });
    expect((await ReadBathymetryAsync(file, { horizontalUnit: "metres" })).cellSize.x).toBe(0.001);
    expect((await ReadBathymetryAsync(file.replace("0.001", "0.5"))).horizontalUnit).toBe("metres");
  });

  test("takes depths in feet when told", async () => {
    const { elevations } = await ReadBathymetryAsync(ESRI, { positive: "down", verticalUnit: "feet", noData: -6 });
    expect([elevations[3], elevations[5]]).toEqual([Math.fround(-4 * 0.3048), NaN]);
  });
});

describe("XYZ", () => {
  test("is the same grid in any order", async () => {
    const order = fc.shuffledSubarray(POINTS, { minLength: POINTS.length });
    await fc.assert(fc.asyncProperty(order, async (points) => void expect(await ReadBathymetryAsync(points.join("\n"))).toEqual(GRID)), { seed: 1, numRuns: 20 });
  });

  const table = (header, write) => [header, ...POINTS.map((point, i) => write(...point.split(" "), i))].join("\n");
  test.each([
    ["titles and a count", `Survey of 3 May 2020\n5\n\nx (m) y (m) z (m)\n${XYZ}`],
    ["columns in another order", table("Northing [m];Elevation [m];Easting [m]", (x, y, z) => `${y};${z};${x}`)],
    ["more columns", table("id,name,x,y,z,quality", (x, y, z, i) => `${i},buoy ${i},${x},${y},${z},1`)],
    ["a commented header and depths", table("# x y depth", (x, y, z) => `${x} ${y} ${-z}`)],
    ["negative depths", table("x y depth", (x, y, z) => `${x} ${y} ${z}`)],
    ["names in another language", table("Rechtswert Hochwert Höhe", (x, y, z) => `${x} ${y} ${z}`)],
    ["a gap as NaN", `1010 2010 NaN\n${XYZ}`],
    ["a gap as -9999", `${XYZ}1010 2010 -9999`],
    ["a gap as an empty cell", `x,y,z\n1010,2010,\n${XYZ.replaceAll(" ", ",")}`],
    ["a repeated point", `${XYZ.replace("2000 4", "2000 3")}1000 2000 5`],
    ["thousands points", table("x;y;z", (x, y, z) => `${x[0]}.${x.slice(1)};${y[0]} ${y.slice(1)};${z.replace(".", ",")}`)],
  ])("reads with %s", async (_, file) => {
    expect(await ReadBathymetryAsync(file)).toEqual(GRID);
  });

  test("finds a lattice in rounded degrees, across the 180th meridian and with latitude first", async () => {
    const points = lattice(9, 5, (i, j) => `${(-17 + j / 1200).toFixed(5)} ${(((179.997 + i / 1200 + 180) % 360) - 180).toFixed(5)} ${i - 10 * j}`);
    const grid = await ReadBathymetryAsync(points.join("\n"));
    expect(grid).toMatchObject({ columns: 9, rows: 5, horizontalUnit: "degrees", elevations: Float32Array.from(lattice(9, 5, (i, j) => i - 10 * (4 - j))) });
    expect(grid.cellSize.z).toBeCloseTo(92.2, 0);
  });

  test.each([0.3, Math.PI / 4, Math.atan2(3, 4), 2])("puts a grid turned by %f north up", async (angle) => {
    const [cos, sin] = [10 * Math.cos(angle), 10 * Math.sin(angle)];
    const points = lattice(41, 21, (i, j) => [500 + i * cos - j * sin, 900 + i * sin + j * cos].map((value) => +value.toFixed(2)));
    const { worst, area } = comparePlane(await ReadBathymetryAsync(points.map(([x, y]) => `${x} ${y} ${plane(x, y)}`).join("\n")));
    expect(worst).toBeLessThan(1e-3);
    expect(area / (400 * 200)).toBeCloseTo(1, 1);
  });

  test("grids scattered soundings, and leaves a hole in the survey empty", async () => {
    const scattered = Array.from({ length: 3000 }, (_, i) => [1000 * ((i * 0.7548777) % 1), 1000 * ((i * 0.5698403) % 1)]);
    const points = scattered.filter(([x, y]) => Math.hypot(x - 500, y - 500) > 250);
    const { worst, area } = comparePlane(await ReadBathymetryAsync(points.map(([x, y]) => `${x} ${y} ${plane(x, y)}`).join("\n")));
    expect(worst).toBeLessThan(1e-3);
    // The survey's ragged edge costs up to a cell of 18 m all round. Filling the hole would add 24 %.
    const surveyed = 1e6 - Math.PI * 250 ** 2;
    expect(area).toBeGreaterThan(surveyed - 4000 * 18);
    expect(area).toBeLessThan(1.05 * surveyed);
  });
});

describe("GeoTIFF", () => {
  const placed = (values, ...steps) => ({ values, scale: undefined, tiePoint: undefined, matrix: matrix(...steps) });
  const scaled = '<GDALMetadata><Item name="SCALE" sample="0">0.5</Item><Item name="OFFSET" sample="0">1</Item></GDALMetadata>';
  test.each([
    ["a tie point", {}],
    ["a tie point at a cell's centre", { tiePoint: [1, 1, 0, 1010, 2000, 0], keys: { 1024: 1, 1025: 2 } }],
    ["compression", { isDeflated: true }],
    ["a no-data value", { values: VALUES.with(1, 0.1), noData: "0.1" }],
    ["the lowest float for a gap", { values: VALUES.with(1, -3.4e38) }],
    ["a scale and an offset", { values: VALUES.map((value) => 2 * (value - 1)), metadata: scaled }],
    ["rows from the south", placed([4, -5.25, -6, 1.5, NaN, -3.125], [10, 0], [0, 10], [995, 1995])],
    ["a right-angle turn", { columns: 2, rows: 3, ...placed([-6, -3.125, -5.25, NaN, 4, 1.5], [0, 10], [-10, 0], [1025, 1995]) }],
  ])("reads with %s", async (_, changes) => {
    expect(await ReadBathymetryAsync(geoTiff({ ...TIFF, ...changes }))).toEqual(GRID);
  });

  test("reads when gzipped", async () => {
    expect(await ReadBathymetryAsync(gzipSync(geoTiff(TIFF)))).toEqual(GRID);
  });

  test("puts a turned grid north up", async () => {
    const values = lattice(40, 20, (i, j) => plane(8 * (i + 0.5) + 6 * (j + 0.5), 6 * (i + 0.5) - 8 * (j + 0.5)));
    const file = geoTiff({ ...TIFF, columns: 40, rows: 20, ...placed(values, [8, 6], [6, -8], [0, 0]) });
    const { worst, area } = comparePlane(await ReadBathymetryAsync(file));
    // The outer half cell is level, and the plane changes by 0.37 m over its diagonal.
    expect(worst).toBeLessThan(0.37);
    expect(area / (400 * 200)).toBeCloseTo(1, 1);
  });

  test("honours feet, and Web Mercator's doubling at 60°", async () => {
    const feet = await ReadBathymetryAsync(geoTiff({ ...TIFF, keys: { 1024: 1, 3076: 9002, 4099: 9002 } }));
    expect([feet.cellSize.x, feet.elevations[3]]).toEqual([expect.closeTo(3.048), expect.closeTo(1.2192)]);
    const mercator = await ReadBathymetryAsync(geoTiff({ ...TIFF, tiePoint: [0, 0, 0, 0, 8_399_738, 0], keys: { 1024: 1, 3072: 3857 } }));
    expect(mercator.cellSize.x).toBeCloseTo(5, 2);
  });
});

describe("profiles", () => {
  const profile = [[-20, 2.5], [-10, 1], [10, -1], [110, -4.125]].map(([distance, elevation]) => ({ distance, elevation }));

  test("count distance seaward from the shoreline, whichever way the file runs", () => {
    expect(ReadBeachProfile(PROFILE)).toEqual({ profile, shoreline: 110, seaward: -1 });
    expect(ReadBeachProfile("Depth (m),Distance (m)\n4.125,130\n-2.5,0\n1,30\n,20\n-1,10\n1,30\n1,30")).toEqual({ profile, shoreline: 20, seaward: 1 });
  });

  test("that never reach the shore start at their landward end", () => {
    expect(ReadBeachProfile("50,-1\n80,-3").profile.map(({ distance }) => distance)).toEqual([0, 30]);
  });

  test.each([
    [`${PROFILE}100 -2`, /line 6: line 3 has another elevation/],
    ["0 5\n10 1", /positive: "down"/],
    ["x z\n0 -1", /at least two points/],
    ["distance_km,z\n0,1\n1,-3", /line 1: a column is in km/],
    ["easting,northing\n0,1\n1,-3", /line 1: .*no column of elevations/],
    [XYZ, /ReadBathymetryAsync/],
  ])("are refused with a cause (%#)", (file, message) => {
    expect(() => ReadBeachProfile(file)).toThrow(message);
  });
});

describe("a coast from a file", () => {
  test.each([false, true])("is not mirrored (right-handed: %s)", async (useRightHandedSystem) => {
    const coast = new Coast(new SeaModel({ beaufort: 0 }), await ReadCoastAsync(ESRI, { useRightHandedSystem }));
    // Facing north from above, east is to the right: +X is right of +Z in a left-handed scene, and of -Z in a right-handed one.
    const north = useRightHandedSystem ? -5 : 5;
    expect([coast.getGroundAt(-10, north), coast.getGroundAt(10, north), coast.getGroundAt(-10, -north)]).toEqual([1.5, -3.125, 4]);
  });

  test("may be a profile", async () => {
    const coast = new Coast(new SeaModel({ beaufort: 0 }), await ReadCoastAsync(PROFILE, { useRightHandedSystem: false }));
    expect([coast.getGroundAt(0, 10), coast.getGroundAt(0, -10)]).toEqual([expect.closeTo(1), expect.closeTo(-1)]);
  });

  test("is averaged down to what a surf zone takes, over the same ground", async () => {
    const file = geoTiff({ ...TIFF, columns: 4100, rows: 4, values: lattice(4100, 4, (i) => (i - 2049.5) / 100) });
    const coast = new Coast(new SeaModel({ beaufort: 0 }), await ReadCoastAsync(file, { useRightHandedSystem: false }));
    expect([-20_000, 0, 15_000].map((x) => coast.getGroundAt(x, 0))).toEqual([-20, 0, 15].map((height) => expect.closeTo(height, 3)));
  });

  test("needs the scene", async () => {
    await expect(ReadCoastAsync(ESRI)).rejects.toThrow(/"scene" takes a Scene/);
  });
});

test.each([
  [ESRI.replace("ncols 3", "ncols 2000000000"), /line 1: 2000000000 by 2 cells is over the limit of 16777216/],
  [ESRI.replace("nrows 2", "nrows 3"), /line 8: the file ends after 6 values, but the header promises 3 by 3/],
  [ESRI.replace(" -5.25", ""), /line 8: it has 2 values, but ncols is 3/],
  [ESRI.replace("-5.25", "-5.2.5"), /line 8: "-5.2.5" is not a number/],
  [ESRI.replace("10.0", "0"), /line 5: cellsize takes a number above 0/],
  [ESRI.replace("cellsize", "celsize"), /line 5: "celsize" is not a key/],
  [ESRI.replace("nrows 2\n", ""), /the header has no nrows/],
  [ESRI.replace(/1\.5.*/s, "-99 -99 -99\n-99 -99 -99"), /every cell is marked as having no data/],
  [XYZ.replace("1.5", "l.5"), /line 1: "l.5" is not a number/],
  [XYZ.replace("1020", "#REF!"), /line 2: "NaN" is not a number/],
  [XYZ.replace(" -5.25", ""), /line 4: it has 2 values, but other rows have 3/],
  [XYZ.replace("-5.25", "-5 25"), /line 4: it has 4 values/],
  [XYZ.replaceAll("\n", " 7\n"), /4 columns of numbers. Add a header/],
  ["0;0;1,234\n0;9;5\n9;0;7", /line 1: "1,234" could be 1234 or 1.234/],
  ["0 0 1\n1 1 2\n2 2 3", /on one line/],
  [PROFILE, /ReadBeachProfile/],
  ["Dear seabed,\nhow deep?", /no rows of numbers/],
  [geoTiff({ ...TIFF, columns: 60_000, rows: 60_000 }), /60000 by 60000 cells is over the limit/],
  [geoTiff({ ...TIFF, scale: undefined }), /no georeferencing/],
  [geoTiff({ ...TIFF, scale: [0, 0, 0] }), /cells have no size/],
  [geoTiff(TIFF).subarray(0, -4), /damaged or cut short/],
  [geoTiff(TIFF).subarray(0, 12), /damaged/],
])("a bad file gets its line and cause (%#)", async (file, message) => {
  await expect(ReadBathymetryAsync(file)).rejects.toThrow(message);
});
