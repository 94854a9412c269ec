import { readOptions } from "../../model/options/readOptions.js";
import { type FileContent, unpack } from "../text/fileBytes.js";
import { TextFile } from "../text/textFile.js";
import { type Bathymetry, BATHYMETRY_FILE, BATHYMETRY_OPTIONS, type BathymetryOptions } from "./bathymetry.js";
import { isEsriAscii, readEsriAscii } from "./esriAscii.js";
import { isTiff, readGeoTiff } from "./geoTiff.js";
import { type PointTable, readPointTable } from "./pointTable.js";
import { toBathymetry } from "./raster.js";
import { gridSoundings } from "./soundings.js";

/** Tells the formats apart by content. A table of two columns goes to `onProfile`. */
export async function readSeabed<T>(
  file: FileContent,
  given: BathymetryOptions,
  onProfile: (text: TextFile, table: PointTable) => T,
): Promise<Bathymetry | T> {
  const options = readOptions<BathymetryOptions>(BATHYMETRY_OPTIONS, given);
  const content = unpack(file, BATHYMETRY_FILE);
  if (typeof content !== "string" && isTiff(content)) return toBathymetry(await readGeoTiff(content, options));
  const text = new TextFile(content, BATHYMETRY_FILE, true);
  if (isEsriAscii(text)) return toBathymetry(readEsriAscii(text, options));
  const table = readPointTable(text, options);
  return table.y ? toBathymetry(await gridSoundings({ ...table, y: table.y })) : onProfile(text, table);
}

/** Reads an ESRI ASCII grid, an XYZ table or a GeoTIFF, told apart by content, as a north-up grid. For a `SurfZone`, use `ReadCoastAsync`. */
export function ReadBathymetryAsync(file: FileContent, options: BathymetryOptions = {}): Promise<Bathymetry> {
  return readSeabed(file, options, (text, { lines }) => {
    throw text.error("it has two columns, not x, y and z. Read a profile with ReadBeachProfile or ReadCoastAsync", lines[0]);
  });
}
