/** In seconds. A shorter frame is never cut. */
const LONG_FRAME = 0.1;
/** A step is too slow if it takes more than this share of the time that it covers. */
const HEAVY_SHARE = 0.6;
/** One slow frame is a hitch, and is caught up in full. */
const HEAVY_FRAMES = 3;

/** Keeps a slow frame from feeding itself. Where catching up takes most of each frame, the sea runs slow instead. */
export class FramePacer {
  private _heavyFrames = 0;

  public run(frameSeconds: number, step: (seconds: number) => void): void {
    const seconds = this._heavyFrames >= HEAVY_FRAMES ? Math.min(frameSeconds, LONG_FRAME) : frameSeconds;
    if (seconds < LONG_FRAME) {
      this._heavyFrames = 0;
      return step(seconds);
    }
    const start = performance.now();
    step(seconds);
    this._heavyFrames = (performance.now() - start) / 1000 > HEAVY_SHARE * seconds ? this._heavyFrames + 1 : 0;
  }
}
