import type { QualityLevel } from "./quality.js";

const LEVELS: readonly QualityLevel[] = ["low", "medium", "high"];
/** Frames slower than 40 a second lower the quality. Frames that keep up with a 60 Hz display raise it. */
const SLOW_FRAME = 1 / 40;
const FAST_FRAME = 1 / 55;
const SECONDS_TO_LOWER = 2;
const SECONDS_TO_RAISE = 3;
/** One long frame, such as a load or a hidden tab, counts for no more than this. */
const LONGEST_FRAME = 0.25;

/** Picks a quality from the frame time. */
export class AutoQuality {
  private _index = 1;
  private _slowSeconds = 0;
  private _fastSeconds = 0;
  /** How long to wait before trying each level. It grows when the level proves too slow, so the choice settles. */
  private readonly _patience = LEVELS.map(() => SECONDS_TO_RAISE);

  public get level(): QualityLevel {
    return LEVELS[this._index];
  }

  public countFrame(frameSeconds: number): void {
    const seconds = Math.min(frameSeconds, LONGEST_FRAME);
    this._slowSeconds = Math.max(this._slowSeconds + (frameSeconds > SLOW_FRAME ? seconds : -seconds), 0);
    this._fastSeconds = Math.max(this._fastSeconds + (frameSeconds < FAST_FRAME ? seconds : -3 * seconds), 0);
    if (this._slowSeconds > SECONDS_TO_LOWER && this._index > 0) {
      this._patience[this._index] *= 8;
      this._moveBy(-1);
    } else if (this._index < LEVELS.length - 1 && this._fastSeconds > this._patience[this._index + 1]) {
      this._moveBy(1);
    }
  }

  private _moveBy(levels: number): void {
    this._index += levels;
    this._slowSeconds = this._fastSeconds = 0;
  }
}
