import type { GeoTIFFImage } from "geotiff";
import { fileError, startsWith } from "../text/fileBytes.js";
import { BATHYMETRY_FILE, type BathymetryOptions, elevationReader, requireGridSize } from "./bathymetry.js";
import { EARTH_RADIUS } from "./geography.js";
import type { Raster } from "./raster.js";

// Codes of the GeoTIFF standard and the EPSG registry.
const PROJECTED = 1;
const GEOGRAPHIC = 2;
const PIXEL_IS_POINT = 2;
const FEET = [9002, 9003];
const WEB_MERCATOR = 3857;

const fail = (cause: string): Error => fileError(BATHYMETRY_FILE, cause);

/** Classic or BigTIFF, in either byte order. */
export function isTiff(bytes: Uint8Array): boolean {
  return [42, 43].some((version) => startsWith(bytes, 0x49, 0x49, version, 0) || startsWith(bytes, 0x4d, 0x4d, 0, version));
}

async function decode<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    const detail = (cause as Error)?.message ?? cause;
    throw Object.assign(fail(`the GeoTIFF is damaged or cut short, or uses a feature that cannot be read (${detail})`), { cause });
  }
}

/** Where the cells lie, from a transformation matrix or from a tie point and a scale. */
function locate(image: GeoTIFFImage, isPoint: boolean): Pick<Raster, "first" | "columnStep" | "rowStep"> {
  const directory = image.getFileDirectory();
  const [tie, scale] = [directory.getValue("ModelTiepoint"), directory.getValue("ModelPixelScale")];
  const tied = tie && scale && [scale[0], 0, 0, tie[3] - tie[0] * scale[0], 0, -scale[1], 0, tie[4] + tie[1] * scale[1]];
  const matrix = directory.getValue("ModelTransformation") ?? tied;
  if (!matrix) throw fail("the TIFF has no georeferencing, so the size of its cells is unknown");
  const half = isPoint ? 0 : 0.5;
  return {
    first: [matrix[3] + half * (matrix[0] + matrix[1]), matrix[7] + half * (matrix[4] + matrix[5])],
    columnStep: [matrix[0], matrix[4]],
    rowStep: [matrix[1], matrix[5]],
  };
}

/** The decoder reads zeros past the end of a file, which would pass for sea level. */
async function requireWhole(image: GeoTIFFImage, size: number): Promise<void> {
  const directory = image.getFileDirectory();
  const offsets = await directory.loadValue(image.isTiled ? "TileOffsets" : "StripOffsets");
  const counts = await directory.loadValue(image.isTiled ? "TileByteCounts" : "StripByteCounts");
  if (Array.from(offsets ?? [], Number).some((offset, i) => offset + Number(counts?.[i]) > size)) throw new Error("its data runs past its end");
}

export async function readGeoTiff(bytes: Uint8Array, options: BathymetryOptions): Promise<Raster> {
  const { fromArrayBuffer } = await import("geotiff");
  const image = await decode(async () => (await fromArrayBuffer(bytes.slice().buffer)).getImage());
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  if (!(columns > 0 && rows > 0)) throw fail("the GeoTIFF is damaged: it has no width or height");
  requireGridSize(columns, rows);
  requireGridSize(image.getTileWidth(), image.getTileHeight());
  if (image.getSamplesPerPixel() >= 3 && image.getBitsPerSample() === 8) throw fail("the TIFF is a colour picture, not a grid of heights");
  const keys = (await decode(async () => image.getGeoKeys())) ?? {};
  const placement = locate(image, keys.GTRasterTypeGeoKey === PIXEL_IS_POINT);
  const [values, metadata] = await decode(async () => {
    await requireWhole(image, bytes.length);
    return Promise.all([image.readRasters({ samples: [0], interleave: true }), image.getGDALMetadata(0)]);
  });

  const gap = Math.fround(image.getGDALNoData() ?? -9999);
  const [scale, offset] = [Number(metadata?.SCALE ?? 1), Number(metadata?.OFFSET ?? 0)];
  const isFeet = FEET.includes(keys.VerticalUnitsGeoKey) || /\b(ft|foot|feet)\b/i.test(String(metadata?.UNITTYPE));
  const toElevation = elevationReader({ verticalUnit: isFeet ? "feet" : "metres", ...options });
  const elevations = new Float32Array(columns * rows).map((_, i) => (Math.fround(values[i]) === gap ? NaN : toElevation(values[i] * scale + offset)));

  const projectedUnit = FEET.includes(keys.ProjLinearUnitsGeoKey) ? "feet" : "metres";
  const unit = keys.GTModelTypeGeoKey === GEOGRAPHIC ? "degrees" : keys.GTModelTypeGeoKey === PROJECTED ? projectedUnit : undefined;
  const northing = placement.first[1] + (columns * placement.columnStep[1] + rows * placement.rowStep[1]) / 2;
  const mapScale = keys.ProjectedCSTypeGeoKey === WEB_MERCATOR ? 1 / Math.cosh(northing / EARTH_RADIUS) : 1;
  return { columns, rows, elevations, ...placement, unit: options.horizontalUnit ?? unit, mapScale };
}
