import { Logger } from "@babylonjs/core/Misc/logger.js";
import { EventState, type Observable } from "@babylonjs/core/Misc/observable.js";
import { isLeaving } from "../babylon/scenes.js";

/**
 * Raises an event. An observer that throws is logged and the others still run, so that a game's mistake can neither stop the sea
 * half way through a step nor hide the event from the components that follow it.
 */
export function notifySafely<T>(observable: Observable<T>, value: T): void {
  // No observer has this mask, but the value is kept for those that come later.
  observable.notifyObservers(value, 0);
  if (!observable.hasObservers()) return;
  const state = new EventState(-1);
  for (const observer of [...observable.observers]) {
    if (state.skipNextObservers) return;
    if (isLeaving(observer) || !observable.observers.includes(observer)) continue;
    if (observer.unregisterOnNextCall) observable.remove(observer);
    try {
      state.lastReturnValue = observer.callback.call(observer.scope, value, state);
    } catch (error) {
      Logger.Error(`babylon-ocean: an observer threw. ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`);
    }
  }
}
