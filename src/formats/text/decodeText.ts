import { type FileContent, fileError, startsWith, unpack } from "./fileBytes.js";

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: bytes.length >> 2 }, (_, i) => String.fromCodePoint(Math.min(view.getUint32(4 * i, isLittleEndian), 0x10ffff))).join("");
}

function decodeBytes(bytes: Uint8Array): string {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true);
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false);
  // With no byte-order mark, UTF-16 shows as a zero in every other byte.
  const head = bytes.subarray(0, 512);
  const isZeroAt = (parity: number): boolean => head.filter((byte, i) => byte === 0 && i % 2 === parity).length > head.length / 4;
  if (startsWith(bytes, 0xff, 0xfe) || isZeroAt(1)) return new TextDecoder("utf-16le").decode(bytes);
  if (startsWith(bytes, 0xfe, 0xff) || isZeroAt(0)) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Keywords and numbers are ASCII in every code page, so a wrong guess can spoil only titles and comments.
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** The text of a file, without what editors and word processors add to it unseen. */
export function decodeText(file: FileContent, kind: string): string {
  const content = unpack(file, kind);
  /* eslint-disable no-control-regex */
  const text = (typeof content === "string" ? content : decodeBytes(content))
    .replace(/^ï»¿|[\ufeff\u200b]/g, "")
    .replace(/^"?sep=."?[,;]*$/im, "")
    .replace(/(?<![\x00\x1a])[\x00\x1a]+\s*$/, "")
    .replace(/[\u2212\u2013]/g, "-");
  // One stray control character is left for the reader, which names its line.
  if (text.slice(0, 4096).split(/[\x00-\x08]/).length > 4) {
    if (typeof content === "string") throw fileError(kind, "it was read as text but is binary or UTF-16. Pass its bytes");
    throw fileError(kind, "it is binary, in no format that is read here");
  }
  /* eslint-enable no-control-regex */
  if (/^\s*<(!doctype|html|\?xml|head|body)/i.test(text)) throw fileError(kind, "it is a web page or XML, perhaps from a failed download");
  if (text.trim() === "") throw fileError(kind, "it is empty");
  return text;
}
