import { QUALITY_LEVELS, type QualityLevel } from "./quality.js";

/** Frames a second under which a level is dropped, and over which the next is tried. A headset refreshes at 72 Hz or more. */
const SCREEN_RATES = { slow: 40, fast: 55 };
const HEADSET_RATES = { slow: 62, fast: 68 };
const SECONDS_TO_LOWER = 2;
const SECONDS_TO_RAISE = 3;
/** One long frame, such as a load or a hidden tab, counts for no more than this. */
const LONGEST_FRAME = 0.25;
const TOP = QUALITY_LEVELS.length - 1;

/** Picks a quality from the frame time. */
export class AutoQuality {
  private _index = 1;
  private _slowSeconds = 0;
  private _fastSeconds = 0;
  /** How long to wait before trying each level. It grows when the level proves too slow, so the choice settles. */
  private readonly _patience = QUALITY_LEVELS.map(() => SECONDS_TO_RAISE);

  public get level(): QualityLevel {
    return QUALITY_LEVELS[this._index];
  }

  public countFrame(frameSeconds: number, isInHeadset = false): void {
    const { slow, fast } = isInHeadset ? HEADSET_RATES : SCREEN_RATES;
    const seconds = Math.min(frameSeconds, LONGEST_FRAME);
    const isFast = frameSeconds * fast < 1;
    // Ultra is worth no dropped frames.
    const isSlow = this._index === TOP ? !isFast : frameSeconds * slow > 1;
    this._slowSeconds = Math.max(this._slowSeconds + (isSlow ? seconds : -seconds), 0);
    this._fastSeconds = Math.max(this._fastSeconds + (isFast ? seconds : -3 * seconds), 0);
    if (this._slowSeconds > SECONDS_TO_LOWER && this._index > 0) {
      this._patience[this._index] *= 8;
      this._moveBy(-1);
    } else if (this._index < TOP && this._fastSeconds > this._patience[this._index + 1]) {
      this._moveBy(1);
    }
  }

  private _moveBy(levels: number): void {
    this._index += levels;
    this._slowSeconds = this._fastSeconds = 0;
  }
}
