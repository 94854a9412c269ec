import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { LEAK_AREA, LINE_LENGTH, MAX_LEAKS, MAX_LINES, POINT } from "../../model/hull/aboard.js";
import type { Line } from "../../model/hull/moorings.js";
import { SteeredVessel } from "../../model/hull/steeredVessel.js";
import type { XYZ } from "../../model/math.js";
import type { OptionSpec } from "../../model/options/optionSchema.js";
import { isRecord, readOption, readOptions } from "../../model/options/readOptions.js";
import { WaterSample } from "../../model/waterSample.js";
import type { Ship } from "./ship.js";

/** A rope or a chain that holds a ship. */
export interface MooringLine {
  /** When it is just taut. Shorten it to haul the ship in. */
  length: number;
  /** In newtons. */
  readonly tension: number;
  dispose(): void;
}

export interface MooringOptions {
  /** On the ship, in its node's local space. */
  position: XYZ;
  /** In the world. */
  anchor: XYZ;
  /** By default, the distance between the two. */
  length?: number;
}

/** An anchor's cable is this many times as long as the water is deep. It finds a bottom within this many lengths of the hull. */
const SCOPE = 3;
const DEEPEST_ANCHORAGE = 5;

/** Copies a point, which may be a Vector3. */
function readPoint(point: unknown, name: string): XYZ {
  return readOption<XYZ>(POINT, isRecord(point) ? { x: point.x, y: point.y, z: point.z } : point, name);
}

const ANY_POINT: OptionSpec = { kind: "custom", required: true, takes: "a point { x, y, z }", description: "", read: readPoint };

function inHull(ship: Ship, point: XYZ): XYZ {
  const { x, y, z } = ship.drive.frame.pointToHullToRef(point, new Vector3());
  return { x, y, z };
}

export function addLeak(ship: Ship, options: unknown): { dispose(): void } {
  const { position, area } = readOptions<{ position: XYZ; area: number }>({ position: ANY_POINT, area: LEAK_AREA }, options);
  const { flooding } = ship.vessel;
  if (flooding.leaks.length >= MAX_LEAKS) throw new RangeError(`babylon-ocean: a ship takes at most ${MAX_LEAKS} leaks.`);
  const leak = { ...inHull(ship, position), area };
  flooding.leaks = [...flooding.leaks, leak];
  ship.revision++;
  return {
    dispose() {
      ship.vessel.flooding.leaks = ship.vessel.flooding.leaks.filter((other) => other !== leak);
      ship.revision++;
    },
  };
}

export function addLine(ship: Ship, options: unknown): MooringLine {
  const fields = { position: ANY_POINT, anchor: ANY_POINT, length: LINE_LENGTH };
  const { position, anchor, length } = readOptions<MooringOptions>(fields, options);
  return makeFast(ship, inHull(ship, position), anchor, length);
}

export function dropAnchor(ship: Ship, length?: number): MooringLine {
  const { pose, model, hull } = ship.vessel;
  const from = { x: 0, y: 0, z: hull.hydrostatics.length / 2 };
  const to = { x: 0, y: 0, z: 0 };
  pose.pointToRef(from, to);
  const depth = Math.max(Math.min(model.sampleToRef(to.x, to.z, new WaterSample()).depth, DEEPEST_ANCHORAGE * hull.hydrostatics.length), 0);
  to.y = ship.vessel.water.level - depth;
  return makeFast(ship, from, to, length === undefined ? SCOPE * depth : readOption(LINE_LENGTH, length, "length"));
}

function makeFast(ship: Ship, from: XYZ, to: XYZ, length?: number): MooringLine {
  const { vessel } = ship;
  if (vessel.lines.length >= MAX_LINES) throw new RangeError(`babylon-ocean: a ship takes at most ${MAX_LINES} lines.`);
  if (vessel instanceof SteeredVessel) {
    Logger.Warn(`babylon-ocean: the ship "${ship.node.name}" keeps to its orders, so no line can hold it. Set its "drive" to "forces".`);
  }
  const end = { x: 0, y: 0, z: 0 };
  vessel.pose.pointToRef(from, end);
  const line: Line = { from, to, length: length ?? Math.hypot(end.x - to.x, end.y - to.y, end.z - to.z), tension: 0 };
  vessel.lines = [...vessel.lines, line];
  ship.revision++;
  return {
    get length() {
      return line.length;
    },
    set length(value: number) {
      line.length = readOption(LINE_LENGTH, value, "length");
      ship.revision++;
    },
    get tension() {
      return line.tension;
    },
    dispose() {
      ship.vessel.lines = ship.vessel.lines.filter((other) => other !== line);
      line.tension = 0;
      ship.revision++;
    },
  };
}
