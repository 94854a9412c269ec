import { readOptions } from "../../model/options/readOptions.js";
import { type FileContent, unpack } from "../text/fileBytes.js";
import { TextFile } from "../text/textFile.js";
import { type Bathymetry, BATHYMETRY_FILE, BATHYMETRY_OPTIONS, type BathymetryOptions } from "./bathymetry.js";
import { isEsriAscii, readEsriAscii } from "./esriAscii.js";
import { isTiff, readGeoTiff } from "./geoTiff/readGeoTiff.js";
import { isPng, readHeightMap } from "./heightMap.js";
import { isNetCdf, readNetCdf } from "./netCdf/readNetCdf.js";
import { type PointTable, readPointTable } from "./pointTable.js";
import { type Raster, toBathymetry } from "./raster.js";
import { gridSoundings } from "./soundings.js";

type BinaryReader = (bytes: Uint8Array, options: BathymetryOptions) => Promise<Raster>;

/** Null for what must be text. */
function binaryReaderOf(bytes: Uint8Array, options: BathymetryOptions): BinaryReader | null {
  if (isTiff(bytes)) return readGeoTiff;
  if (isNetCdf(bytes)) return readNetCdf;
  return isPng(bytes) || options.heightMap ? readHeightMap : null;
}

/** Tells the formats apart by content. A table of two columns goes to `onProfile`. */
export async function readSeabed<T>(
  file: FileContent,
  given: BathymetryOptions,
  onProfile: (text: TextFile, table: PointTable) => T,
): Promise<Bathymetry | T> {
  const options = readOptions<BathymetryOptions>(BATHYMETRY_OPTIONS, given);
  const content = unpack(file, BATHYMETRY_FILE, options.heightMap !== undefined);
  if (typeof content !== "string") {
    const read = binaryReaderOf(content, options);
    if (read) return toBathymetry(await read(content, options));
  }
  const text = new TextFile(content, BATHYMETRY_FILE, true);
  if (isEsriAscii(text)) return toBathymetry(readEsriAscii(text, options));
  const table = readPointTable(text, options);
  return table.y ? toBathymetry(await gridSoundings({ ...table, y: table.y })) : onProfile(text, table);
}

/**
 * Reads an ASCII grid, an XYZ table, a GeoTIFF, a netCDF grid or a height map, told apart by content, as a north-up grid.
 * For a `SurfZone`, use `ReadCoastAsync`.
 */
export function ReadBathymetryAsync(file: FileContent, options: BathymetryOptions = {}): Promise<Bathymetry> {
  return readSeabed(file, options, (text, { lines }) => {
    throw text.error("it has two columns, not x, y and z. Read a profile with ReadBeachProfile or ReadCoastAsync", lines[0]);
  });
}
