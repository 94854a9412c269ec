import type { GeoTIFF, GeoTIFFImage, Pool } from "geotiff";

type Library = Pick<typeof import("geotiff"), "getDecoder">;
type DecoderParameters = Parameters<Library["getDecoder"]>[1];

// Codes of TIFF 6.0 and its supplements.
const UNSIGNED = 1;
const HORIZONTAL_DIFFERENCES = 2;
const FLOATING_POINT_DIFFERENCES = 3;
const SEPARATE_PLANES = 2;
const ALPHAS = [1, 2];
const FULL_SIZE_MASK = 4;
const LERC = 34887;
/** The compressions that LERC may be wrapped in: none, deflate and Zstandard. */
const LERC_WRAPPERS = [1, 8, 50000];
const MAX_IMAGES = 64;
const RESAVE = "Save it again, as with gdal_translate -co COMPRESS=DEFLATE";

/** The decoder does this in the machine's byte order, and not for 64 bits. Sums are carried from byte to byte, so any size works. */
function undoDifferences(block: Uint8Array, width: number, samples: number, size: number, isLittleEndian: boolean): void {
  const pixel = samples * size;
  for (let at = 0; at + size <= block.length; at += size) {
    if (at % (width * pixel) < pixel) continue;
    for (let i = 0, carry = 0; i < size; i++) {
      const byte = at + (isLittleEndian ? i : size - 1 - i);
      carry += block[byte] + block[byte - pixel];
      block[byte] = carry;
      carry >>= 8;
    }
  }
}

/** LERC keeps gaps in a mask of its own, which the decoder drops. */
function requireNoLercMask(blob: DataView): void {
  const version = blob.getInt32(6, true);
  const start = version >= 3 ? 14 : 10;
  const [rows, columns, valid] = [0, 4, version >= 4 ? 12 : 8].map((at) => blob.getInt32(start + at, true));
  if (valid < rows * columns) throw new Error(`its LERC compression holds gaps, which would be read as zeros. ${RESAVE}`);
}

/** Stands in for a pool of workers, which is the decoder's one hook on a block's bytes. */
function blockDecoder({ getDecoder }: Library, image: GeoTIFFImage): Pool {
  const bindParameters = (compression: number, parameters: DecoderParameters): unknown => ({
    async decode(packed: ArrayBuffer): Promise<ArrayBufferLike> {
      const plain = { ...parameters, predictor: 1 };
      if (compression === LERC) {
        const wrapper = LERC_WRAPPERS[(parameters as { LercParameters?: number[] }).LercParameters?.[1] ?? 0];
        requireNoLercMask(new DataView(await (await getDecoder(wrapper, plain)).decode(packed)));
      }
      if (parameters.predictor !== HORIZONTAL_DIFFERENCES) return (await getDecoder(compression, parameters)).decode(packed);
      const block = await (await getDecoder(compression, plain)).decode(packed);
      const samples = image.planarConfiguration === SEPARATE_PLANES ? 1 : image.getSamplesPerPixel();
      undoDifferences(new Uint8Array(block), image.getTileWidth(), samples, image.getBitsPerSample() / 8, image.littleEndian);
      return block;
    },
  });
  return { bindParameters } as Pool;
}

async function requireDecodable(image: GeoTIFFImage): Promise<void> {
  const directory = image.getFileDirectory();
  const [bits, predictor] = [image.getBitsPerSample(), (await directory.loadValue("Predictor")) ?? 1];
  const isPacked = bits % 8 !== 0 && image.getSampleFormat() === UNSIGNED && predictor === 1 && (image.littleEndian || bits < 8);
  if (![8, 16, 32, 64].includes(bits) && !isPacked) throw new Error(`its values have ${bits} bits. ${RESAVE} -ot Float32`);
  if (!image.littleEndian && (predictor === FLOATING_POINT_DIFFERENCES || directory.getValue("Compression") === LERC)) {
    throw new Error(`it is big-endian, with LERC or a floating-point predictor. ${RESAVE}`);
  }
}

/** One band, with NaN for each block that the file leaves out. */
async function readBand(library: Library, image: GeoTIFFImage, band: number, fileSize: number): Promise<Float64Array> {
  await requireDecodable(image);
  const directory = image.getFileDirectory();
  const offsets = Array.from((await directory.loadValue(image.isTiled ? "TileOffsets" : "StripOffsets")) ?? [], Number);
  const counts = Array.from((await directory.loadValue(image.isTiled ? "TileByteCounts" : "StripByteCounts")) ?? [], Number);
  // The decoder reads zeros past the end of a file, which would pass for sea level.
  if (offsets.some((offset, i) => offset + counts[i] > fileSize)) throw new Error("its data runs past its end");

  const values = new Float64Array(await image.readRasters({ samples: [band], interleave: true, pool: blockDecoder(library, image) }));
  if (!counts.includes(0)) return values;
  const [columns, width, height] = [image.getWidth(), image.getTileWidth(), image.getTileHeight()];
  const across = Math.ceil(columns / width);
  const first = image.planarConfiguration === SEPARATE_PLANES ? band * across * Math.ceil(image.getHeight() / height) : 0;
  const blockOf = (cell: number): number => first + Math.floor(cell / columns / height) * across + Math.floor((cell % columns) / width);
  return values.map((value, cell) => (counts[blockOf(cell)] === 0 ? NaN : value));
}

/** The first band. A cell is NaN where a block is missing, or where an alpha band or a mask hides it. */
export async function readMaskedBand(library: Library, tiff: GeoTIFF, image: GeoTIFFImage, fileSize: number): Promise<Float64Array> {
  const values = await readBand(library, image, 0, fileSize);
  const hideBy = (mask: Float64Array): void => mask.forEach((cover, cell) => cover > 0 || (values[cell] = NaN));
  const extras = Array.from(image.getFileDirectory().getValue("ExtraSamples") ?? [], Number);
  const alpha = extras.findIndex((kind) => ALPHAS.includes(kind));
  if (alpha >= 0) hideBy(await readBand(library, image, image.getSamplesPerPixel() - extras.length + alpha, fileSize));
  // The images are not counted first, since those of a damaged file may link in a ring.
  for (let index = 1, last = image; index < MAX_IMAGES && last.getFileDirectory().nextIFDByteOffset; index++) {
    last = await tiff.getImage(index);
    const isSameSize = last.getWidth() === image.getWidth() && last.getHeight() === image.getHeight();
    if (isSameSize && last.getFileDirectory().getValue("NewSubfileType") === FULL_SIZE_MASK)
      hideBy(await readBand(library, last, 0, fileSize));
  }
  return values;
}
