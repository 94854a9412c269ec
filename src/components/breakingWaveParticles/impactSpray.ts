import { GRAVITY, smoothstep } from "../../model/math.js";
import type { WaveImpact } from "../../model/shore/impactEvents.js";
import { SITE_SPACING } from "../../model/shore/surfSites.js";
import type { Breaker } from "./breaker.js";
import type { Emitter } from "./emitter.js";

const MAX_BURSTS = 256;
/** A burst lasts this many times √(H / g). */
const DURATION = 1.5;

/** Throws water up a wall or a rock for a moment after each impact. The rates and speeds are set by eye. */
export class ImpactSpray {
  private readonly _bursts: { breaker: Breaker; normal: WaveImpact["normal"] }[] = [];

  public constructor(private readonly _emitter: Emitter) {}

  /** The breaker's velocity is that of the jet. */
  public add(breaker: Breaker, normal: WaveImpact["normal"]): void {
    if (this._bursts.length < MAX_BURSTS) this._bursts.push({ breaker, normal });
  }

  public clear(): void {
    this._bursts.length = 0;
  }

  public emit(time: number): void {
    const { _bursts: bursts, _emitter: emitter } = this;
    const { birth, spray, churn } = emitter;
    for (let index = bursts.length - 1; index >= 0; index--) {
      const { breaker, normal } = bursts[index];
      const { position, velocity, height } = breaker;
      const age = (time - breaker.time) / (DURATION * Math.sqrt(height / GRAVITY));
      if (age > 1) {
        bursts[index] = bursts[bursts.length - 1];
        bursts.pop();
        continue;
      }
      emitter.seed(Math.round(1000 * breaker.time + 7919 * position.x + 104_729 * position.z));
      emitter.begin(breaker, position);
      const violence = smoothstep(0.7, 2, velocity.y / Math.sqrt(GRAVITY * height));
      // Each burst is one plume, which is highest in its middle and at its start.
      for (let left = emitter.count(churn, 70 + 400 * violence); left > 0; left--) {
        const dice = emitter.roll();
        const isSpray = dice[0] < 0.35 * violence;
        const aside = dice[1] + dice[2] - 1;
        const share = (1 - 0.6 * age) * (1 - 0.5 * Math.abs(aside)) * (0.3 + (isSpray ? 0.85 : 0.7) * dice[3]);
        const outward = velocity.y * share * (0.45 * dice[4] - 0.3);
        const sideways = 0.3 * velocity.y * share * aside;
        birth.position.x = position.x + 0.6 * SITE_SPACING * aside * normal.z + 0.6 * height * dice[5] * normal.x;
        birth.position.y = position.y - 0.2 * height;
        birth.position.z = position.z - 0.6 * SITE_SPACING * aside * normal.x + 0.6 * height * dice[5] * normal.z;
        birth.velocity.x = velocity.x + outward * normal.x + sideways * normal.z;
        birth.velocity.y = velocity.y * share;
        birth.velocity.z = velocity.z + outward * normal.z - sideways * normal.x;
        birth.size = (0.15 + 0.27 * height) * (0.4 + 1.1 * dice[6] ** 2) * (isSpray ? 1.4 : 1);
        birth.life = 0.35 + (isSpray ? 0.2 : 0.22) * Math.abs(birth.velocity.y);
        emitter.emit(isSpray ? spray : churn);
      }
    }
  }
}
