import { Gunzip } from "fflate";
import { invalidValue } from "../../model/options/readOptions.js";

/** A file's text or its bytes. Bytes may be in any common encoding, and may be gzipped. */
export type FileContent = string | Uint8Array | ArrayBuffer;

const MAX_BYTES = 2 ** 28;
/** Unpacks to at most a thousand times this, which bounds the overshoot of the limit. */
const GZIP_CHUNK = 2 ** 14;

/** `kind` names the file, such as "object file". */
export function fileError(kind: string, cause: string, line?: number): Error {
  return new Error(`babylon-ocean: ${kind}${line === undefined ? "" : `, line ${line}`}: ${cause}.`);
}

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}

function requireSize(size: number, kind: string): void {
  if (size > MAX_BYTES) throw fileError(kind, `it holds more than the limit of ${MAX_BYTES / 2 ** 20} MiB`);
}

function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  });
  return ~bytes.reduce((crc, byte) => table[(crc ^ byte) & 255] ^ (crc >>> 8), -1);
}

function gunzip(packed: Uint8Array, kind: string): Uint8Array {
  const damaged = (): Error => fileError(kind, "its gzip data is damaged or cut short");
  const chunks: Uint8Array[] = [];
  let size = 0;
  let lastMemberStart = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  stream.onmember = () => (lastMemberStart = size);
  for (let at = 0; at < packed.length; at += GZIP_CHUNK) {
    try {
      stream.push(packed.subarray(at, at + GZIP_CHUNK), at + GZIP_CHUNK >= packed.length);
    } catch {
      throw damaged();
    }
    requireSize(size, kind);
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  // fflate does not look at the checksum, and a flipped bit would be a wrong number.
  const trailer = new DataView(packed.buffer, packed.byteOffset, packed.length);
  if (packed.length < 18 || trailer.getInt32(packed.length - 8, true) !== crc32(bytes.subarray(lastMemberStart))) throw damaged();
  return bytes;
}

/** Text as it is, and bytes unpacked. A file with no header may start with any two bytes, so it must match more of gzip's. */
export function unpack(file: FileContent, kind: string, mayBeRaw = false): string | Uint8Array {
  if (typeof file === "string") return file;
  // Not `instanceof`, which fails for buffers from another frame or context.
  const isBuffer = Object.prototype.toString.call(file) === "[object ArrayBuffer]";
  if (!isBuffer && !ArrayBuffer.isView(file)) throw invalidValue(kind, "a string, a Uint8Array or an ArrayBuffer", file);
  const bytes = ArrayBuffer.isView(file) ? new Uint8Array(file.buffer, file.byteOffset, file.byteLength) : new Uint8Array(file);
  requireSize(bytes.length, kind);
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) throw fileError(kind, "it is a ZIP archive or a workbook. Unpack it, or save the sheet as CSV");
  return startsWith(bytes, 0x1f, 0x8b) && (!mayBeRaw || (bytes[2] === 8 && bytes[3] < 32)) ? gunzip(bytes, kind) : bytes;
}
