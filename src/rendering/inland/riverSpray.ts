import type { JoinedStation } from "../../model/inland/joinRiver.js";
import type { Stream } from "../../model/inland/stream.js";
import { fraction, GRAVITY, hash, smoothstep, type XYZ } from "../../model/math.js";
import { mainCamera } from "../mainCamera.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { sprays, type Spray, type SpraySource } from "../sprites/spray.js";
import { findJets, type Jet } from "./riverJets.js";

/** In metres from the eye. Within the first, every jet is drawn at `high`. Further off they are fewer and larger, up to the second. */
const FULL_RANGE = 11;
const REACH = 90;
const HIGH_DROPS = 12_288;
const DROPS_PER_JET = 8;
/** Of the water's speed: how fast the roller that it tumbles in moves on. */
const ROLLER_SHARE = 0.35;
const MIST_SHARE = 0.1;

/** Of a river, between two stations. */
interface Stretch {
  stream: Stream;
  jets: Jet[];
}

/** What rapids throw up. Each jet spouts again and again, as a pure function of time. The gains are by eye. */
export class RiverSpray implements SpraySource {
  private readonly _spray: Spray;
  /** By their first stations. Each is found when the eye first comes near it. */
  private readonly _stretches = new WeakMap<JoinedStation, Stretch>();
  private readonly _near: Stretch[] = [];
  private _wanted = 0.5;
  private _share = 0.5;
  private _fullRange = 0.5;
  private _drop = 0.5;

  public constructor(private readonly _renderer: SeaRenderer) {
    this._spray = sprays.acquire(_renderer);
    this._spray.addSource(this);
  }

  public addParcels(): void {
    const { model, passes, tier } = this._renderer;
    const eye = mainCamera(passes.scene)?.globalPosition;
    if (!eye || !model._inland) return;
    model._inland.update();
    const { streams } = model._inland.parts;
    this._fullRange = FULL_RANGE * Math.sqrt(tier.sprayDrops / HIGH_DROPS);
    this._wanted = this._near.length = 0;
    for (let index = 0; index < streams.length; index++) this._gather(streams[index], eye);
    // When there are more than the tier can draw, they thin out everywhere alike.
    this._share = Math.min(tier.sprayDrops / (DROPS_PER_JET * this._wanted), 1);
    const { isPresent, conditions } = model._openSea;
    for (let index = 0; index < this._near.length; index++) {
      const { stream, jets } = this._near[index];
      this._drop = isPresent ? stream.dropTo(conditions.level) : 0;
      for (let jet = 0; jet < jets.length; jet++) this._spout(jets[jet], eye);
    }
  }

  public dispose(): void {
    this._spray.removeSource(this);
    sprays.release(this._renderer);
  }

  /** Lists a river's stretches that are near the eye, and counts the jets that they would show. */
  private _gather(stream: Stream, eye: XYZ): void {
    const { box, stations } = stream;
    if (Math.max(box.minX - eye.x, eye.x - box.maxX, box.minZ - eye.z, eye.z - box.maxZ) > REACH) return;
    for (let index = 0; index < stations.length - 1; index++) {
      const from = stations[index];
      const range = Math.sqrt((from.x - eye.x) ** 2 + (from.y - eye.y) ** 2 + (from.z - eye.z) ** 2);
      if (range > REACH + from.width + stations[index + 1].way - from.way) continue;
      if (!this._stretches.has(from)) this._stretches.set(from, { stream, jets: findJets(stream, index) });
      const stretch = this._stretches.get(from)!;
      this._near.push(stretch);
      this._wanted += (stretch.jets.length * this._fullRange) / Math.max(range, this._fullRange);
    }
  }

  private _spout(jet: Jet, eye: XYZ): void {
    const range = Math.sqrt((jet.x - eye.x) ** 2 + (jet.y - eye.y) ** 2 + (jet.z - eye.z) ** 2);
    const remoteness = Math.max(range / this._fullRange, 1);
    const shown = (1 - smoothstep(0.8, 1, (remoteness * jet.rank) / this._share)) * (1 - smoothstep(0.6 * REACH, REACH, range));
    if (shown === 0) return;
    const isMist = hash(jet.seed, 0, 0) < MIST_SHARE;
    const speed = Math.sqrt(jet.flowX ** 2 + jet.flowZ ** 2);
    const fastest = Math.min(1 + speed * jet.strength, 4);
    const period = isMist ? 1.6 : 0.25 + (2 * fastest) / GRAVITY;
    const turns = this._renderer.time / period + hash(jet.seed, 0, 1);
    const turn = Math.floor(turns) % 2 ** 20;
    const age = fraction(turns);
    const seconds = age * period;
    const vigour = hash(jet.seed, turn, 2) ** 2;
    const rise = fastest * (0.45 + 0.55 * vigour);
    const aside = (hash(jet.seed, turn, 3) - 0.5) / (speed + 0.1);

    const { parcel } = this._spray;
    const { position, velocity, tint } = parcel;
    parcel.size = jet.size * (0.6 + 0.8 * vigour) * (isMist ? 2 + 2.5 * age : 0.8 + 0.5 * age) * remoteness ** 0.25;
    velocity.x = ROLLER_SHARE * jet.flowX + aside * jet.flowZ;
    velocity.y = isMist ? 0.3 : rise - GRAVITY * seconds;
    velocity.z = ROLLER_SHARE * jet.flowZ - aside * jet.flowX;
    parcel.level = jet.y - jet.drawdown * this._drop;
    position.x = jet.x + velocity.x * seconds;
    position.y = parcel.level + (isMist ? 0.2 + 0.3 * seconds : (rise - 0.5 * GRAVITY * seconds) * seconds);
    position.z = jet.z + velocity.z * seconds;
    tint.r = tint.g = tint.b = 1;
    parcel.seconds = seconds;
    parcel.age = age;
    parcel.seed = hash(jet.seed, turn, 4);
    parcel.solidity = isMist ? 0 : 1;
    parcel.opacity = shown * Math.min(8 * age, 1) * (isMist ? 0.2 * (1 - age) ** 2 : 0.95 * (1 - age ** 3));
    parcel.followsWhitecaps = false;
    this._spray.add();
  }
}
