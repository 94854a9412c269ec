import { isRecord } from "../../model/options/readOptions.js";

/** The options that hold a grid of heights. */
const GRIDS = ["bathymetry", "bed"];

/** Two rounds of FNV-1a, and the length. */
function keyOf(text: string): string {
  let [first, second] = [0x811c9dc5, 0x01234567];
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
    second = Math.imul(second ^ text.charCodeAt(text.length - 1 - at), 0x01000193);
  }
  return [text.length, first >>> 0, second >>> 0].map((part) => part.toString(36)).join("-");
}

function gridsOf(options: Record<string, unknown>): Record<string, unknown>[] {
  return GRIDS.map((name) => options[name]).filter(isRecord);
}

/** Puts a key in the place of each grid of heights that the other side holds already. */
export function leaveOutHeld(options: Record<string, unknown>, held: readonly string[]): void {
  for (const grid of held.length > 0 ? gridsOf(options) : []) {
    const key = keyOf(grid.elevations as string);
    if (held.includes(key)) grid.elevations = { held: key };
  }
}

/** The grids of heights that a replica has been sent, so that no later snapshot need carry them. */
export class HeldSeabeds {
  private _texts = new Map<string, string>();

  public get keys(): string[] {
    return [...this._texts.keys()];
  }

  /** Returns the options of some components with their heights put back. After a snapshot, only its own are kept. */
  public restore(all: readonly Record<string, unknown>[], isSnapshot: boolean): Record<string, unknown>[] {
    const texts = new Map(isSnapshot ? [] : this._texts);
    const restored = all.map((options) => {
      const grids = GRIDS.flatMap((name) => {
        const grid = options[name];
        if (!isRecord(grid)) return [];
        const elevations = isRecord(grid.elevations) ? this._texts.get(grid.elevations.held as string) : grid.elevations;
        if (elevations === undefined)
          throw new RangeError("babylon-ocean: the snapshot leaves out a seabed that this replica does not hold.");
        if (typeof elevations === "string") texts.set(keyOf(elevations), elevations);
        return [[name, { ...grid, elevations }]];
      });
      return { ...options, ...Object.fromEntries(grids) } as Record<string, unknown>;
    });
    this._texts = texts;
    return restored;
  }
}
