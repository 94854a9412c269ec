import { fraction } from "../../model/math.js";
import { EFFECTS_SHADERS } from "../../shaders/effects/index.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { ORIGIN_STEP } from "../seaView.js";
import { SpriteMesh } from "../sprites/spriteMesh.js";

const RISE_SECONDS = 7;
/** Specks sink at this many metres a second. */
const SINKING_SPEED = 0.01;

/** The specks and bubbles round a camera that is under water. */
export class Specks extends SpriteMesh {
  private _time = 0;

  public constructor(private readonly _sea: SeaRenderer) {
    super("specks", _sea, { library: EFFECTS_SHADERS, corner: "oceanSpeck", pixel: "oceanRoundSprite" }, () => true);
  }

  public follow(isShown: boolean): void {
    const { inputs, tier, time, model } = this._sea;
    this.show(isShown ? tier.specks : 0);
    if (!isShown) return;
    const drift = inputs.components("oceanSpeckDrift");
    drift[0] = (drift[0] + model._openSea.conditions.currentX * (time - this._time)) % ORIGIN_STEP;
    drift[1] = (-SINKING_SPEED * time) % ORIGIN_STEP;
    drift[2] = (drift[2] + model._openSea.conditions.currentZ * (time - this._time)) % ORIGIN_STEP;
    this._time = time;
    inputs.set("oceanSpeckCount", tier.specks);
    inputs.set("oceanSpeckCycles", fraction(time / RISE_SECONDS));
  }
}
