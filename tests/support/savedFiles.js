import { deflateSync, gzipSync } from "node:zlib";

const utf16 = (text) => Buffer.from(text, "utf16le");
const decimalCommas = (text) => text.replace(/\.(?=\d)/g, ",");
const delimit = (text, delimiter) => text.replace(/^ +| +$/gm, "").replace(/ +/g, delimiter);

/** The ways in which people and programs save a text whose values are separated by spaces. None changes its meaning. */
export const SAVED_FORMS = Object.entries({
  bytes: (text) => new TextEncoder().encode(text),
  "an ArrayBuffer": (text) => new TextEncoder().encode(text).buffer,
  "a view into a larger buffer": (text) => Buffer.from(`xx${text}yy`).subarray(2, -2),
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "a byte-order mark in a string": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "UTF-16 with no mark": utf16,
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-32": (text) => Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)),
  "a Windows code page": (text) => Buffer.from(`# relevé\n${text}`, "latin1"),
  gzip: (text) => gzipSync(text),
  "gzip in two members": (text) => Buffer.concat([gzipSync(text.slice(0, 30)), gzipSync(text.slice(30))]),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "blank lines and padding": (text) => `\n${text.replaceAll("\n", " \t\n\n  ")}`,
  "no final line end": (text) => text.trimEnd(),
  "a DOS end mark": (text) => `${text}\x1a`,
  capitals: (text) => text.toUpperCase(),
  tabs: (text) => delimit(text, "\t"),
  commas: (text) => delimit(text, ","),
  "commas after spaces": (text) => delimit(text, " ,"),
  "quoted cells": (text) => delimit(text, '","').replace(/^.+$/gm, '"$&"'),
  "semicolons and empty cells": (text) => `sep=;\n${delimit(text, ";").replaceAll("\n", ";;\n;;;\n")}`,
  "decimal commas": decimalCommas,
  "tabs and decimal commas": (text) => delimit(decimalCommas(text), "\t"),
  "semicolons and decimal commas": (text) => delimit(decimalCommas(text), ";"),
  "typeset minus signs and spaces": (text) => text.replace(/-(?=\d)/g, "\u2212").replaceAll(" ", "\u00a0"),
});

const TYPES = { short: [3, 2, "writeUInt16LE"], long: [4, 4, "writeUInt32LE"], double: [12, 8, "writeDoubleLE"], text: [2, 1, "writeUInt8"] };

/** A TIFF of 32-bit floats. `keys` are GeoTIFF keys by number. */
export function geoTiff({ columns, rows, values, matrix, tiePoint, scale, keys = {}, noData, metadata, isDeflated }) {
  const floats = Buffer.from(Float32Array.from(values).buffer);
  const pixels = isDeflated ? deflateSync(floats) : floats;
  const characters = (text) => text && [...Buffer.from(`${text}\0`)];
  const directory = [1, 1, 0, Object.keys(keys).length, ...Object.entries(keys).flatMap(([key, value]) => [+key, 0, 1, value])];
  const tags = [
    [256, "long", [columns]], [257, "long", [rows]], [258, "short", [32]], [259, "short", [isDeflated ? 8 : 1]], [262, "short", [1]], [273, "long", [0]],
    [277, "short", [1]], [278, "long", [rows]], [279, "long", [pixels.length]], [339, "short", [3]], [33550, "double", scale],
    [33922, "double", tiePoint], [34264, "double", matrix], [34735, "short", directory], [42112, "text", characters(metadata)],
    [42113, "text", characters(noData)],
  ].filter(([, , items]) => items);
  const head = Buffer.alloc(2048);
  head.write("II*\0\x08", "latin1");
  head.writeUInt16LE(tags.length, 8);
  let free = 256;
  tags.forEach(([tag, type, items], i) => {
    const [code, size, write] = TYPES[type];
    const entry = 10 + 12 * i;
    head.writeUInt16LE(tag, entry);
    head.writeUInt16LE(code, entry + 2);
    head.writeUInt32LE(items.length, entry + 4);
    const isInline = size * items.length <= 4;
    if (!isInline) head.writeUInt32LE(free, entry + 8);
    items.forEach((item, j) => head[write](tag === 273 ? head.length : item, (isInline ? entry + 8 : free) + size * j));
    if (!isInline) free += 8 * Math.ceil((size * items.length) / 8);
  });
  return Buffer.concat([head, pixels]);
}
