import type { GeoTIFFImage } from "geotiff";
import { startsWith } from "../../text/fileBytes.js";
import { bathymetryError, type BathymetryOptions, decoded, elevationReader, requireGridSize } from "../bathymetry.js";
import type { Raster } from "../raster.js";
import { readMaskedBand } from "./bands.js";
import { type GeoKeys, readHorizontalAxes, readVerticalAxis } from "./geoKeys.js";

const PIXEL_IS_POINT = 2;
const FLOAT = 3;

/** Classic or BigTIFF, in either byte order. */
export function isTiff(bytes: Uint8Array): boolean {
  return [42, 43].some((version) => startsWith(bytes, 0x49, 0x49, version, 0) || startsWith(bytes, 0x4d, 0x4d, 0, version));
}

/** Where the cells lie, from a transformation matrix or from a tie point and a scale. */
function locate(image: GeoTIFFImage, isPoint: boolean, factor: number): Pick<Raster, "first" | "columnStep" | "rowStep"> {
  const directory = image.getFileDirectory();
  const [tie, scale] = [directory.getValue("ModelTiepoint"), directory.getValue("ModelPixelScale")];
  const tied = tie && scale && [scale[0], 0, 0, tie[3] - tie[0] * scale[0], 0, -scale[1], 0, tie[4] + tie[1] * scale[1]];
  const stored = directory.getValue("ModelTransformation") ?? tied;
  if (!stored) throw bathymetryError("the TIFF has no georeferencing, so the size of its cells is unknown");
  const matrix = Array.from(stored, (term) => term * factor);
  const half = isPoint ? 0 : 0.5;
  return {
    first: [matrix[3] + half * (matrix[0] + matrix[1]), matrix[7] + half * (matrix[4] + matrix[5])],
    columnStep: [matrix[0], matrix[4]],
    rowStep: [matrix[1], matrix[5]],
  };
}

/** The no-data value is text, and the cells hold what their type can: in 16-bit floats, -9999 is written as -10000 or as -9992. */
function storedGaps(image: GeoTIFFImage): number[] {
  const gap = image.getGDALNoData() ?? -9999;
  if (gap === 0 || image.getSampleFormat() !== FLOAT || image.getBitsPerSample() !== 16) return [Math.fround(gap)];
  const step = 2 ** (Math.floor(Math.log2(Math.abs(gap))) - 10);
  return [step * Math.floor(gap / step), step * Math.ceil(gap / step)];
}

/** GDAL's scale and offset. With a vertical system, it keeps them in the tie point and the pixel scale. */
function packing(image: GeoTIFFImage, keys: GeoKeys, metadata: Record<string, unknown> | null): [scale: number, offset: number] {
  const directory = image.getFileDirectory();
  const [tie, scale] = [directory.getValue("ModelTiepoint"), directory.getValue("ModelPixelScale")?.[2]];
  const isInTags = keys.VerticalCSTypeGeoKey && tie && scale && metadata?.SCALE === undefined && metadata?.OFFSET === undefined;
  return isInTags ? [scale, tie[5] - tie[2] * scale] : [Number(metadata?.SCALE ?? 1), Number(metadata?.OFFSET ?? 0)];
}

export async function readGeoTiff(bytes: Uint8Array, options: BathymetryOptions): Promise<Raster> {
  const library = await import("geotiff");
  return decoded("GeoTIFF", async () => {
    const tiff = await library.fromArrayBuffer(new Uint8Array(bytes).buffer);
    const image = await tiff.getImage();
    const [columns, rows] = [image.getWidth(), image.getHeight()];
    if (!(columns > 0 && rows > 0)) throw bathymetryError("the GeoTIFF is damaged: it has no width or height");
    requireGridSize(columns, rows);
    requireGridSize(image.getTileWidth(), image.getTileHeight());
    const isColour = image.getFileDirectory().hasTag("ColorMap") || (image.getSamplesPerPixel() >= 3 && image.getBitsPerSample() === 8);
    if (isColour) throw bathymetryError("the TIFF is a colour picture, not a grid of heights");

    const keys: GeoKeys = image.getGeoKeys() ?? {};
    const { unit, factor, projection } = readHorizontalAxes(keys);
    const placement = locate(image, keys.GTRasterTypeGeoKey === PIXEL_IS_POINT, options.horizontalUnit ? 1 : factor);
    const metadata = await image.getGDALMetadata(0);
    const [gaps, [scale, offset]] = [storedGaps(image), packing(image, keys, metadata)];
    const toElevation = elevationReader(options, readVerticalAxis(keys, metadata?.UNITTYPE));
    const values = await readMaskedBand(library, tiff, image, bytes.length);
    const toCell = (_: number, i: number): number =>
      gaps.includes(Math.fround(values[i])) ? NaN : toElevation(values[i] * scale + offset);
    const elevations = new Float32Array(columns * rows).map(toCell);
    return { columns, rows, elevations, ...placement, unit: options.horizontalUnit ?? unit, projection };
  });
}
