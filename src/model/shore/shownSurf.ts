import type { SurfStage } from "../surface/surfSchedule.js";
import type { Weather } from "../surface/weather.js";
import type { Bed } from "./bed/bed.js";
import { progressOf, type CoastState } from "./liveSurf.js";
import { LEAST_FADE } from "./scheduleSurf.js";
import { beforeSolving, mixSolutions, type SurfSolution } from "./surfSolution.js";

/** In m/s. Crests slide to their new places under a tide that is slower, and fade under a faster one, or they would race. */
const FASTEST_SLIDING_TIDE = 0.06;

/** What one coast shows: the stage that is due, or the surf as it was while a worker is late with that. */
export class ShownSurf {
  public state: CoastState;
  /** What `state` was made from. */
  private _parts: readonly unknown[] = [];
  /** The sea time since which it has shown something else than is due. */
  private _lateSince = NaN;

  public constructor(bed: Bed) {
    this.state = { bed, from: null, to: null, start: 0, duration: 0, catchUpStart: -Infinity, slides: true };
  }

  /** Gives up catching up, so that the next update shows just what is due. */
  public snap(): void {
    this._lateSince = NaN;
    if (this.state.catchUpStart === -Infinity) return;
    this._parts = [];
    this.state = { ...this.state, catchUpStart: -Infinity };
  }

  public update(bed: Bed, stage: SurfStage, time: number, find: (weather: Weather) => SurfSolution | null): void {
    const { state } = this;
    const { start, duration } = stage;
    const solutions = [...stage.from.map(({ weather }) => find(weather)), find(stage.to)];
    const parts = [...solutions, ...stage.from.map(({ weight }) => weight), start, duration];
    const isShown = parts.length === this._parts.length && parts.every((part, index) => part === this._parts[index]);
    const isCatchingUp = time > state.catchUpStart && time < state.catchUpStart + LEAST_FADE && bed === state.bed;
    if (isShown && (state.catchUpStart === -Infinity || time === state.catchUpStart || isCatchingUp || time < start + duration)) return;
    if (solutions.includes(null) || isCatchingUp) {
      if (Number.isNaN(this._lateSince)) this._lateSince = time;
      return;
    }

    const to = solutions.at(-1)!;
    const progress = progressOf(state, time);
    const isLate = time > this._lateSince && bed === state.bed && !(state.to === to && progress === 1);
    const shown = [
      { solution: state.from!, weight: 1 - progress },
      { solution: state.to ?? (isLate ? beforeSolving(to) : to), weight: progress },
    ];
    const due = stage.from.map(({ weight }, index) => ({ solution: solutions[index]!, weight }));
    const from = mixSolutions((isLate ? shown : due).filter(({ weight }) => weight > 0));
    const seconds = Math.max(isLate ? start + duration - time : duration, LEAST_FADE);
    const slides = from.layout === to.layout && Math.abs(to.level - from.level) <= FASTEST_SLIDING_TIDE * seconds;
    this.state = { bed, from, to, start, duration, catchUpStart: isLate ? time : -Infinity, slides };
    this._parts = parts;
    this._lateSince = NaN;
  }
}
