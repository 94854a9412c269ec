import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { Observable } from "@babylonjs/core/Misc/observable.js";

/** Raises an event. An observer that throws is logged, so that a game's mistake cannot stop the sea half way through a step. */
export function notifySafely<T>(observable: Observable<T>, value: T): void {
  try {
    observable.notifyObservers(value);
  } catch (error) {
    Logger.Error(`babylon-ocean: an observer threw. ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`);
  }
}
