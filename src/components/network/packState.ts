// States as they travel. JSON spends 19 characters on a double, and a ship or a wake has hundreds.
import { isRecord } from "../../model/options/readOptions.js";
import { POINT_FLOATS, TRACK_STEP } from "../../model/wake/trackLeg.js";
import type { StoredLeg } from "../../model/wake/wakeSnapshot.js";

/** Steps for each metre, radian and unit of contact in a packed track. Its waves then agree to well under a micrometre. */
const TRACK_SCALES = [2 ** 22, 2 ** 22, 2 ** 22, 2 ** 22];
const MOST_NUMBERS = 1e6;

const damaged = (): RangeError => new RangeError("babylon-ocean: a packed state in the update is damaged.");

function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

function fromBase64(text: unknown): Uint8Array {
  try {
    return Uint8Array.from(atob(text as string), (character) => character.charCodeAt(0));
  } catch {
    throw damaged();
  }
}

/** A bit for each that is not zero, and then those as little-endian doubles. */
function packNumbers(numbers: readonly number[]): string {
  const kept = numbers.filter((value) => value !== 0);
  const bytes = new Uint8Array(Math.ceil(numbers.length / 8) + 8 * kept.length);
  const view = new DataView(bytes.buffer, Math.ceil(numbers.length / 8));
  numbers.forEach((value, index) => (bytes[index >> 3] |= Number(value !== 0) << (index & 7)));
  kept.forEach((value, index) => view.setFloat64(8 * index, value, true));
  return toBase64(bytes);
}

function unpackNumbers(text: unknown, count: number): number[] {
  const bytes = fromBase64(text);
  const view = new DataView(bytes.buffer);
  let at = Math.ceil(count / 8);
  if (count > MOST_NUMBERS || at > bytes.length) throw damaged();
  return Array.from({ length: count }, (_, index) => {
    if (!(bytes[index >> 3] & (1 << (index & 7)))) return 0;
    if ((at += 8) > bytes.length) throw damaged();
    return view.getFloat64(at - 8, true);
  });
}

/** Rebuilds some JSON, with `take` giving each number. In a layout, 0 stands for a number, and n for a list of n of them. */
function fill(layout: unknown, take: (count: number) => number | number[], depth = 0): unknown {
  if (typeof layout === "number") return take(layout);
  if (depth > 8) throw damaged();
  if (Array.isArray(layout)) return layout.map((item) => fill(item, take, depth + 1));
  return isRecord(layout) ? Object.fromEntries(Object.entries(layout).map(([name, item]) => [name, fill(item, take, depth + 1)])) : layout;
}

function layoutOf(value: unknown, numbers: number[]): unknown {
  if (typeof value === "number") return (numbers.push(value), 0);
  if (Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === "number"))
    return (numbers.push(...value), value.length);
  if (Array.isArray(value)) return value.map((item) => layoutOf(item, numbers));
  return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([name, item]) => [name, layoutOf(item, numbers)])) : value;
}

/** Each column's third differences, which are small on a smooth track, as zigzag varints. The times between the ends are on a grid. */
function packLeg({ isOpen, points }: StoredLeg): unknown {
  const bytes: number[] = [];
  TRACK_SCALES.forEach((scale, column) => {
    const before = [0, 0, 0];
    for (let at = column + 1; at < points.length; at += POINT_FLOATS) {
      let value = Math.round((points[at] - points[column + 1]) * scale);
      for (let order = 0; order < 3; order++) [value, before[order]] = [value - before[order], value];
      for (value = value < 0 ? -2 * value - 1 : 2 * value; value >= 128; value = Math.floor(value / 128)) bytes.push(128 + (value % 128));
      bytes.push(value);
    }
  });
  const [first, head] = [points.slice(0, POINT_FLOATS), points.slice(-POINT_FLOATS)];
  return { isOpen, first, head, count: points.length / POINT_FLOATS, track: toBase64(Uint8Array.from(bytes)) };
}

function unpackLeg(leg: unknown): StoredLeg {
  const { isOpen, first, head, count, track } = (isRecord(leg) ? leg : {}) as { isOpen: boolean; count: number; [name: string]: unknown };
  const bytes = fromBase64(track);
  if (!Array.isArray(first) || !Array.isArray(head) || !(Number.isInteger(count) && count >= 1 && count <= bytes.length)) throw damaged();
  const points = Array.from(
    { length: count * POINT_FLOATS },
    (_, at) => (Math.floor(first[0] / TRACK_STEP) + at / POINT_FLOATS) * TRACK_STEP,
  );
  let next = 0;
  TRACK_SCALES.forEach((scale, column) => {
    const sums = [0, 0, 0];
    for (let at = column + 1; at < points.length; at += POINT_FLOATS) {
      let value = 0;
      for (let weight = 1, byte = 128; byte >= 128; weight *= 128) value += weight * ((byte = bytes[next++]) % 128);
      value = value % 2 === 1 ? -(value + 1) / 2 : value / 2;
      for (let order = 2; order >= 0; order--) value = sums[order] += value;
      points[at] = first[column + 1] + value / scale;
    }
  });
  points.splice(0, POINT_FLOATS, ...first);
  points.splice(-POINT_FLOATS, POINT_FLOATS, ...head);
  return { isOpen, points };
}

/** `layouts` gathers the shapes of a message's states, as JSON text, since most ships share one. */
export function packState(type: string, state: unknown, layouts: string[]): unknown {
  if (!isRecord(state)) return state;
  if (type === "WakeSequencer") return { ...state, legs: undefined, packedLegs: (state.legs as StoredLeg[]).map(packLeg) };
  const numbers: number[] = [];
  const layout = JSON.stringify(layoutOf(state, numbers));
  if (!layouts.includes(layout)) layouts.push(layout);
  return { layout: layouts.indexOf(layout), numbers: packNumbers(numbers) };
}

/** A state that was not packed, as in version 1, comes back as it is. */
export function unpackState(state: unknown, layouts: readonly unknown[]): unknown {
  if (!isRecord(state)) return state;
  const { packedLegs, ...rest } = state;
  if (Array.isArray(packedLegs)) return { ...rest, legs: packedLegs.map(unpackLeg) };
  if (typeof state.layout !== "number") return state;
  const layout = layouts[state.layout];
  let count = 0;
  fill(layout, (length) => (count += Math.max(length, 1)));
  const numbers = unpackNumbers(state.numbers, count);
  return fill(layout, (length) => (length === 0 ? numbers.shift()! : numbers.splice(0, length)));
}
