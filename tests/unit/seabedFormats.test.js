// The files come from tests/fixtures/seabeds/make.sh.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { ReadBathymetryAsync, ReadCoastAsync } from "babylon-ocean/formats";
import { ROOT } from "../../scripts/entryPoints.js";
import { geoTiff, SAVED_FORMS } from "../support/savedFiles.js";

const BED = Array.from({ length: 360 }, (_, cell) => [cell % 20, Math.floor(cell / 20)]).map(([i, j]) => (i < 16 && j < 16 ? NaN : -1 - i - 2 * j));
const SCALE = { cellSize: 10, lowest: -60, highest: 0 };
const bytesOf = (name) => readFileSync(`${ROOT}/tests/fixtures/seabeds/${name}`);
const read = (name, options) => ReadBathymetryAsync(bytesOf(name), options);

function expectBed({ columns, rows, elevations }, tolerance = 0.001) {
  expect([columns, rows]).toEqual([20, 18]);
  expect(BED.filter((height, i) => (Number.isNaN(height) ? !Number.isNaN(elevations[i]) : !(Math.abs(elevations[i] - height) < tolerance)))).toEqual([]);
}

describe("GeoTIFF", () => {
  const names = ["depths", "depths-in-feet", "heights-in-feet", "scaled", "sparse", "half", "alpha", "mask", "big-endian", "doubles", "float-predictor", "lerc"];
  test.each(names)("%s gives metres up, with its gaps", async (name) => {
    const grid = await read(`${name}.tif`);
    expectBed(grid);
    expect(grid.cellSize).toEqual({ x: expect.closeTo(10, 9), z: expect.closeTo(10, 9) });
  });

  // 10 m over the scale factor that PROJ gives for the middle of each grid.
  test.each([["mercator-3857.tif", 5], ["mercator-102100.tif", 5], ["mercator-3395.tif", 4.987], ["gdal.nc", 4.987], ["mercator-3994.tif", 4.482], ["mercator-own.tif", 5.647], ["state-plane.tif", 3.048]])(
    "%s has cells of %s m on the ground",
    async (name, size) => expect((await read(name)).cellSize).toEqual({ x: expect.closeTo(size, 2), z: expect.closeTo(size, 2) }),
  );

  test("the options win over the keys", async () => {
    expect((await read("depths-in-feet.tif", { positive: "up", verticalUnit: "metres" })).elevations.at(-1)).toBeCloseTo(54 / 0.3048, 2);
  });

  test("fathoms and kilometres are read, and an unknown unit is refused", async () => {
    const file = (keys) => geoTiff({ columns: 2, rows: 1, values: [-1, -2], scale: [2, 2, 0], tiePoint: [0, 0, 0, 500, 600, 0], keys: { 1024: 1, ...keys } });
    expect(await ReadBathymetryAsync(file({ 3076: 9036, 4099: 9014 }))).toMatchObject({ cellSize: { x: 2000 }, elevations: Float32Array.of(-1.8288, -3.6576) });
    await expect(ReadBathymetryAsync(file({ 4099: 9102 }))).rejects.toThrow("VerticalUnitsGeoKey is 9102");
  });

  test.each([["refused-big-endian.tif", "big-endian"], ["refused-lerc.tif", "LERC compression holds gaps"]])("%s is refused with its cause", (name, cause) =>
    expect(read(name)).rejects.toThrow(cause),
  );
});

describe("netCDF", () => {
  test.each(["gebco-classic", "gebco-nc4", "packed-depths", "transposed", "gmt"])("%s gives the bed, north up, in metres", async (name) => {
    const grid = await read(`${name}.nc`);
    expectBed(grid);
    // At 60°, a degree is 55.80 km east and 111.41 km north.
    expect(grid.cellSize).toEqual({ x: expect.closeTo(55.8, 1), z: expect.closeTo(111.41, 1) });
    expect(grid.centre).toEqual({ east: expect.closeTo(4.0095, 6), north: expect.closeTo(60, 6) });
  });

  test("uneven coordinates are spaced evenly", async () => {
    expect(await read("uneven.nc")).toMatchObject({ cellSize: { x: 1000, z: 1000 }, elevations: Float32Array.of(0, -10, -20, -1, -11, -21) });
  });

  test("a grid that is not there is refused with the names of those that are", () =>
    expect(read("gebco-nc4.nc", { variable: "bed" })).rejects.toThrow('no grid named "bed". Set the option variable to one of'));

  test.each(["gebco-classic.nc", "gebco-nc4.nc"])("%s cut short is refused, and the next file reads", async (name) => {
    await expect(ReadBathymetryAsync(bytesOf(name).subarray(0, -100))).rejects.toThrow("damaged or cut short");
    expectBed(await ReadBathymetryAsync(gzipSync(bytesOf(name))));
  });
});

describe("height maps", () => {
  test.each([[16, 60 / 65535], [8, 60 / 255]])("a %s-bit PNG reads to its last bit", async (bits, step) => expectBed(await read(`${bits}-bit.png`, { heightMap: SCALE }), step));

  test.each(["LE", "BE"])("RAW reads in byte order %s, from either end", async (order) => {
    const file = Buffer.alloc(720);
    BED.forEach((height, i) => file[`writeUInt16${order}`](Math.round(((height + 60) / 60) * 65535) || 0, 2 * i));
    expectBed(await ReadBathymetryAsync(file, { heightMap: { ...SCALE, columns: 20 }, noData: 0 }));
    const { bathymetry } = await ReadCoastAsync(file, { useRightHandedSystem: false }, { heightMap: { ...SCALE, columns: 20, firstRow: "south" }, noData: 0 });
    expectBed(bathymetry);
    await expect(ReadBathymetryAsync(file, { heightMap: SCALE })).rejects.toThrow("give heightMap.columns");
  });

  test("RAW that starts as gzip does is still RAW", async () => {
    const { elevations } = await ReadBathymetryAsync(new Uint16Array(4).fill(0x8b1f), { heightMap: { cellSize: 1, lowest: 0, highest: 655.35 } });
    expect(elevations[3]).toBeCloseTo(356.15, 3);
  });

  test("a PNG with no scale, or cut short, is refused", async () => {
    await expect(read("16-bit.png")).rejects.toThrow("heightMap: { cellSize, lowest, highest }");
    await expect(ReadBathymetryAsync(bytesOf("16-bit.png").subarray(0, 120), { heightMap: SCALE })).rejects.toThrow("damaged or cut short");
  });
});

describe("GeoClaw's header", () => {
  const FILE = "3 ncols\n2 nrows\n100.0 xlower\n200.0 ylower\n50.0 cellsize\n-9999 nodata_value\n-4 -2 3\n-5 -9999 1\n";
  const GRID = { columns: 3, rows: 2, elevations: Float32Array.of(-4, -2, 3, -5, NaN, 1), cellSize: { x: 50, z: 50 }, centre: { east: 150, north: 225 } };

  test.each(SAVED_FORMS)("reads with %s", async (_, save) => expect(await ReadBathymetryAsync(save(FILE))).toMatchObject(GRID));

  test("reads mx and my, two cell sizes, and a value to a line", async () => {
    const file = FILE.replace("ncols", "mx").replace("nrows", "my").replace("50.0", "50.0 20.0").replace(/ (?=-?\d\d*\s)/g, "\n");
    expect(await ReadBathymetryAsync(file)).toMatchObject({ ...GRID, cellSize: { x: 50, z: 20 }, centre: { east: 150, north: 210 } });
  });
});
