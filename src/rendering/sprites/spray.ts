import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Triple } from "../../model/math.js";
import { SPRAY_SHADERS } from "../../shaders/spray/index.js";
import { mainCamera } from "../mainCamera.js";
import type { SeaExtension } from "../seaExtension.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { SeaView } from "../seaView.js";
import { Shared } from "../shared.js";
import { isEyeSubmerged } from "../submergedEye.js";
import { SpriteMesh } from "./spriteMesh.js";

// As in spray.glsl.
const PARCELS_PER_ROW = 64;
const DROPS_PER_PARCEL = 16;
const PARCEL_FLOATS = 20;
const SEED = 11;
const OPACITY = 14;
/** A parcel has one handful of drops at this many metres from the eye, more when it is nearer, and none beyond the last. */
const HANDFUL_RANGE = 22;
const MOST_HANDFULS = 8;
const DROP_RANGE = 70;

/** Some thrown water, as it is now. Fields, because numbers passed between functions would be allocated. */
export class Parcel {
  public readonly position = new Triple(0.5, 0.5, 0.5);
  public readonly velocity = new Triple(0.5, 0.5, 0.5);
  /** In gamma space. */
  public readonly tint = { r: 0.5, g: 0.5, b: 0.5 };
  /** Its width, in metres. */
  public size = 0.5;
  /** Since it was thrown, and as a share of its life. */
  public seconds = 0.5;
  public age = 0.5;
  /** From 0 to 1, and its own for life. */
  public seed = 0.5;
  /** 0 for mist, and 1 for a mass of white water. */
  public solidity = 0.5;
  public opacity = 0.5;
  /** It shows only if a whitecap is drawn at this rest position. */
  public followsWhitecaps = false;
  public readonly source = { x: 0.5, z: 0.5 };
  /** World Y of the water that it falls back to, or NaN for the sea's surface. */
  public level = NaN;
}

export interface SpraySource {
  /** Called for each frame. It fills in `spray.parcel` and calls `spray.add` for each of its own. */
  addParcels(spray: Spray): void;
}

/** All the spray of one ocean. The GPU makes each parcel's mist, strands and drops, and lights them. */
export class Spray implements SeaExtension {
  public readonly features = [];
  public readonly parcel = new Parcel();
  private readonly _sources: SpraySource[] = [];
  private readonly _sprites: SpriteMesh;
  private readonly _eye = new Vector3();
  private _texture: RawTexture | undefined;
  private _data = new Float32Array(PARCEL_FLOATS * PARCELS_PER_ROW);
  private _count = 0;

  public constructor(private readonly _renderer: SeaRenderer) {
    const shader = { library: SPRAY_SHADERS, corner: "oceanSprayCorner", pixel: "oceanSprayPixel" } as const;
    this._sprites = new SpriteMesh("spray", _renderer, shader, () => !isEyeSubmerged(_renderer.passes.scene));
    _renderer.addSheet(this._sprites.mesh);
    _renderer.addExtension(this);
  }

  public addSource(source: SpraySource): void {
    this._sources.push(source);
  }

  public removeSource(source: SpraySource): void {
    this._sources.splice(this._sources.indexOf(source), 1);
  }

  /** Takes `parcel`. */
  public add(): void {
    const { position, velocity, tint, size, seconds, age, seed, solidity, opacity, followsWhitecaps, source, level } = this.parcel;
    let at = this._append();
    const { _data: data } = this;
    data[at++] = position.x - this._eye.x;
    data[at++] = position.y;
    data[at++] = position.z - this._eye.z;
    data[at++] = size;
    data[at++] = velocity.x;
    data[at++] = velocity.y;
    data[at++] = velocity.z;
    data[at++] = seconds;
    data[at++] = tint.r;
    data[at++] = tint.g;
    data[at++] = tint.b;
    data[at++] = seed;
    data[at++] = age;
    data[at++] = solidity;
    data[at++] = opacity;
    data[at++] = followsWhitecaps ? 1 : 0;
    data[at++] = source.x - this._eye.x;
    data[at++] = source.z - this._eye.z;
    data[at++] = level || 0;
    data[at] = Number.isNaN(level) ? 0 : 1;
  }

  public runPasses(): void {
    const { passes, inputs } = this._renderer;
    this._eye.copyFrom(mainCamera(passes.scene)?.globalPosition ?? Vector3.ZeroReadOnly);
    this._count = 0;
    for (let i = 0; i < this._sources.length; i++) {
      this.parcel.level = NaN;
      this._sources[i].addParcels(this);
    }
    const clouds = this._count;
    this._addDrops(clouds);
    inputs.set("oceanCloudParcels", clouds);
    inputs.set("oceanDropParcels", this._count - clouds);
    this._sprites.show(clouds + DROPS_PER_PARCEL * (this._count - clouds));
    if (clouds === 0) return;
    if (this._texture) this._texture.update(this._data);
    else this._texture = passes.createData("oceanParcels", this._data, (PARCEL_FLOATS / 4) * PARCELS_PER_ROW, 4);
  }

  public updateView({ originX, originZ }: SeaView): void {
    this._renderer.inputs.set("oceanParcelOrigin", this._eye.x - originX, this._eye.z - originZ);
  }

  public dispose(): void {
    this._renderer.removeExtension(this);
    this._renderer.inputs.setTexture("oceanParcels", null);
    this._sprites.dispose();
    this._texture?.dispose();
  }

  /** Returns where the new parcel starts. */
  private _append(): number {
    if (PARCEL_FLOATS * this._count === this._data.length) {
      const data = new Float32Array(2 * this._data.length);
      data.set(this._data);
      this._data = data;
      this._texture?.dispose();
      this._texture = undefined;
    }
    return PARCEL_FLOATS * this._count++;
  }

  /** Repeats the near parcels, each time with a new seed. When they want more drops than the tier has, all get fewer. */
  private _addDrops(clouds: number): void {
    let share = 0;
    let wanted = 0;
    for (let round = 0; round < 2; round++) {
      for (let from = 0; from < PARCEL_FLOATS * clouds; from += PARCEL_FLOATS) {
        const { _data: data } = this;
        const range = Math.sqrt(data[from] ** 2 + (data[from + 1] - this._eye.y) ** 2 + data[from + 2] ** 2);
        const handfuls = Math.min(HANDFUL_RANGE / range, MOST_HANDFULS) * Math.max(1 - range / DROP_RANGE, 0);
        wanted += handfuls;
        for (let left = share * handfuls - data[from + SEED], copy = 1; left > 0; left--, copy++) {
          const to = this._append();
          this._data.copyWithin(to, from, from + PARCEL_FLOATS);
          this._data[to + SEED] += copy;
          // The last handful fades in, so that none appears at once.
          this._data[to + OPACITY] *= Math.min(4 * left, 1);
        }
      }
      share = Math.min(this._renderer.tier.sprayDrops / (DROPS_PER_PARCEL * wanted), 1);
    }
  }
}

export const sprays = /* @__PURE__ */ new Shared((renderer: SeaRenderer) => new Spray(renderer));
