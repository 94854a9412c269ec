import { isRecord } from "./readOptions.js";

/** Compares plain JSON, whatever the order of its keys. */
export function isSameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, index) => isSameJson(item, b[index]));
  return isRecord(a) && isRecord(b) && Object.keys({ ...a, ...b }).every((key) => isSameJson(a[key], b[key]));
}
