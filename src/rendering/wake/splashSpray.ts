import { clamp, GRAVITY, hash, smoothstep, TWO_PI } from "../../model/math.js";
import type { Disturbance } from "../../model/wake/disturbance.js";
import { mainCamera } from "../mainCamera.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { sprays, type Spray, type SpraySource } from "../sprites/spray.js";
import { LOW_WIND } from "../whiteWater.js";

/** Of one splash that fills the view, and of all. */
const PARCELS = 1500;
const MOST_PARCELS = 3000;
/** In units of √(radius / g). */
const LONGEST_FLIGHT = 17;
const DICE = 7;
const ROLLS = /* @__PURE__ */ Float64Array.from({ length: 2 * DICE * PARCELS }, (_, index) => hash(0, 920, index));

/**
 * The water that splashes throw: a crown from the crater's rim, a plume as the crater closes, and mist from a large one. Each flight
 * follows from the splash's age alone. Lengths are in radii, and speeds in √(g radius). The gains are by eye.
 */
export class SplashSpray implements SpraySource {
  public splashes: readonly Disturbance[] = [];
  private readonly _spray: Spray;

  public constructor(private readonly _renderer: SeaRenderer) {
    this._spray = sprays.acquire(_renderer);
    this._spray.addSource(this);
  }

  public addParcels(): void {
    const { time, passes } = this._renderer;
    const eye = mainCamera(passes.scene)?.globalPosition;
    let room = MOST_PARCELS;
    for (let index = this.splashes.length - 1; eye && index >= 0 && room > 0; index--) {
      const splash = this.splashes[index];
      const age = (time - splash.start) * Math.sqrt(GRAVITY / splash.radius);
      if (splash.kind !== "splash" || splash.strength === 0 || age < 0 || age > LONGEST_FLIGHT) continue;
      const range = Math.sqrt((splash.x - eye.x) ** 2 + eye.y ** 2 + (splash.z - eye.z) ** 2) / splash.radius;
      const count = Math.ceil(PARCELS * clamp(40 / range, 0.1, 1) * clamp(Math.sqrt(splash.radius), 0.2, 1));
      this._throw(splash, count);
      room -= count;
    }
  }

  public dispose(): void {
    this._spray.removeSource(this);
    sprays.release(this._renderer);
  }

  private _throw({ x, z, radius, strength, start }: Disturbance, count: number): void {
    const { model, time } = this._renderer;
    const { parcel } = this._spray;
    const { position, velocity, tint } = parcel;
    const { windSpeed, windDirection } = model.conditions;
    const unit = Math.sqrt(radius / GRAVITY);
    const level = model.getHeightAt(x, z);
    // A pebble's plume is a thin jet that follows its crown. A shell's comes at once, and is a column.
    const violence = smoothstep(0.3, 3, radius * strength);
    const first = DICE * Math.floor(PARCELS * hash(Math.round(1000 * start), 921, Math.round(100 * (x + z))));
    const sun = this._renderer.inputs.components("oceanSunDirection");
    parcel.followsWhitecaps = false;
    for (let index = 0, at = first; index < count; index++, at += DICE) {
      const isCrown = index % 5 < 2;
      const isMist = index % 5 === 4 && ROLLS[at + 6] < 0.4 * violence;
      // Both break into fingers.
      const finger = Math.floor(ROLLS[at] * (isCrown ? 17 : 9));
      const turn = TWO_PI * ((finger + 0.35 * ROLLS[at + 1]) / (isCrown ? 17 : 9));
      const vigour = Math.sqrt(strength) * (0.6 + 0.4 * ROLLS[first + finger]) * (0.15 + 0.85 * ROLLS[at + 2]);
      const upward = vigour * (isCrown ? 2.1 + 0.8 * violence : 2.4 + 3.2 * violence);
      const outward = isCrown
        ? 0.25 + 0.33 * upward
        : upward * (0.02 + 0.17 * violence) * (0.75 * ROLLS[first + 9 + finger] + 0.25 * ROLLS[at + 3]);
      const delay = isCrown ? 0.3 * ROLLS[at + 3] : 1.8 * (1 - violence) + 0.5 * ROLLS[at + 4];
      const flight = (time - start) / unit - delay;
      const weight = isMist ? 0.6 : 1;
      const age = (parcel.age = flight / ((2 * upward + 0.3) * (isMist ? 1.3 : 1)));
      if (age <= 0 || age >= 1) continue;
      const out = (isCrown ? 0.75 : 0.45 * violence * ROLLS[at + 3]) + outward * flight;
      const blown = LOW_WIND * windSpeed * flight * unit * age * (isMist ? 0.6 : 0.1);
      position.x = x + radius * out * Math.sin(turn) + blown * Math.sin(windDirection);
      position.y = level + radius * flight * ((isMist ? 0.75 : 1) * upward - 0.5 * weight * flight);
      position.z = z + radius * out * Math.cos(turn) + blown * Math.cos(windDirection);
      velocity.x = (radius / unit) * outward * Math.sin(turn);
      velocity.y = (radius / unit) * (upward - weight * flight);
      velocity.z = (radius / unit) * outward * Math.cos(turn);
      // Each finger is massive at its foot, and thins to drops at its tip.
      const taper = (isCrown ? 1.5 : 2) * (1.12 - ROLLS[at + 2]);
      parcel.size =
        radius * (isMist ? 1 + 1.6 * age : (0.16 + 0.2 * violence) * taper * (0.6 + ROLLS[at + 5]) * (1 + age)) * (PARCELS / count) ** 0.25;
      // The column shades its own far side, and its foot.
      const sunward = (sun[0] * Math.sin(turn) + sun[2] * Math.cos(turn)) * Math.min(out, 1);
      const shade = violence * clamp(0.55 - 0.9 * sunward - 0.55 * ROLLS[at + 2], 0, 1);
      tint.r = 1 - 0.36 * shade;
      tint.g = 1 - 0.28 * shade;
      tint.b = 1 - 0.22 * shade;
      parcel.seconds = Math.min(flight * unit, radius);
      parcel.seed = ROLLS[at + 6];
      parcel.solidity = isMist ? 0 : 1 - 0.55 * ROLLS[at + 2] * ROLLS[at + 4];
      parcel.opacity = Math.min(12 * age, 1) * (isMist ? 0.2 * (1 - age) : (0.55 + 0.4 * violence) * (1 - age ** 4));
      this._spray.add();
    }
  }
}
