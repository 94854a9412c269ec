import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import { setVector } from "../../blocks/linking/shaderInputs.js";
import { LayerOrder } from "../../model/layers/layerOrder.js";
import { fraction } from "../../model/math.js";
import type { SeaModel } from "../../model/seaModel.js";
import type { LiveSurf } from "../../model/shore/liveSurf.js";
import { CHOP_PER_DEPTH } from "../../model/shore/shore.js";
import { shoreOf } from "../../model/shore/shoreOf.js";
import { SURF_CYCLE } from "../../model/shore/surfProbe.js";
import { SURF_SHADERS } from "../../shaders/surf/index.js";
import type { SeaExtension } from "../seaExtension.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { SeaView } from "../seaView.js";
import { LipSheets } from "./lipSheets.js";
import { MAX_DRAWN_COASTS, SurfTextures } from "./surfTextures.js";

const libraries = [SURF_SHADERS];
const WET_SAND: ShaderFeature = { libraries, replaces: { oceanWaterOnSand: "oceanSwashOnSand" } };
const WAVES: ShaderFeature = {
  libraries,
  switches: ["OCEAN_SHALLOWS"],
  parameters: { OCEAN_CHOP_PER_DEPTH: CHOP_PER_DEPTH },
  layer: { order: LayerOrder.shore, oceanShelterByLayer: "oceanShelterShore" },
};
const SHADING: ShaderFeature = {
  libraries,
  replaces: { oceanThroughFace: "oceanThroughBreaker" },
  layer: { order: LayerOrder.shore, oceanShadeByLayer: "oceanShadeShore" },
  optional: "the foam and slopes of surf",
};

export const surfRenderers = /* @__PURE__ */ new WeakMap<SeaRenderer, SurfRenderer>();

/** Draws the surf of all an ocean's coasts, as an extension of its shaders. */
export class SurfRenderer implements SeaExtension {
  public readonly features = [WAVES, SHADING, WET_SAND];
  public readonly flatFeatures = [WET_SAND];
  public readonly geometryRadius = 800;
  public margin = 0;
  public readonly lips: LipSheets;
  private readonly _textures: SurfTextures;
  /** The first `_count` are drawn. */
  private readonly _drawn: LiveSurf[] = [];
  private _count = 0;

  public constructor(
    private readonly _renderer: SeaRenderer,
    private readonly _sea: SeaModel,
  ) {
    this._textures = new SurfTextures(_renderer.passes);
    _renderer.addExtension(this);
    surfRenderers.set(_renderer, this);
    this.lips = new LipSheets(_renderer, _sea);
  }

  /** `eye` decides which coasts are drawn where there are too many, and where lips are. */
  public prepareFrame(eye: { x: number; z: number }): void {
    const shore = shoreOf(this._sea);
    const { inputs } = this._renderer;
    const { cascades, trains, time } = this._sea._openSea;
    shore?.prepare();
    this._count = 0;
    if (shore) this._choose(shore.probe.surfs, eye);
    // A grid takes the place of the coasts before it, so they are drawn in the shore's order.
    for (let index = 0, placed = 0; placed < this._count; index++) {
      const place = this._drawn.indexOf(shore!.probe.surfs[index], placed);
      if (place < 0 || place >= this._count) continue;
      this._drawn[place] = this._drawn[placed];
      this._drawn[placed++] = shore!.probe.surfs[index];
    }
    this._textures.update(this._drawn, this._count);
    let reach = 0;
    for (let index = 0; index < this._count; index++) {
      const { state, scale } = this._drawn[index];
      reach = Math.max(reach, Math.max(scale, 1) * Math.max(state.from!.reach, state.to!.reach));
    }
    this.margin = reach;
    inputs.set("oceanCoastCount", this._count);
    inputs.set("oceanTrainVariance", trains.variance);
    inputs.set("oceanHighestRunUp", reach + 0.02);
    inputs.set("oceanSurfClock", SURF_CYCLE * fraction(time / SURF_CYCLE));
    inputs.set("oceanCascadeVariances", cascades[0].variance, cascades[1].variance, cascades[2].variance, cascades[3].variance);
    this.lips.update(eye);
  }

  public updateView({ originX, originZ }: Pick<SeaView, "originX" | "originZ">): void {
    const frames = this._renderer.inputs.list("oceanSurfCoasts", MAX_DRAWN_COASTS);
    for (let index = 0; index < this._count; index++) {
      const { cos, sin, originX: coastX, originZ: coastZ } = this._drawn[index].state.bed;
      const x = originX - coastX;
      const z = originZ - coastZ;
      setVector(frames, index, x * cos - z * sin, x * sin + z * cos, cos, sin);
    }
  }

  public dispose(): void {
    this._renderer.removeExtension(this);
    surfRenderers.delete(this._renderer);
    // The old shader draws until the new one is ready.
    this._renderer.inputs.set("oceanCoastCount", 0);
    this._textures.dispose();
    this.lips.dispose();
  }

  /** The nearest solved coasts that fit. */
  private _choose(surfs: readonly LiveSurf[], eye: { x: number; z: number }): void {
    let room = this._textures.capacity;
    while (this._count < MAX_DRAWN_COASTS) {
      let nearest: LiveSurf | null = null;
      let least = Infinity;
      for (let index = 0; index < surfs.length; index++) {
        const { bed, to } = surfs[index].state;
        const place = this._drawn.indexOf(surfs[index]);
        if (!to || (place >= 0 && place < this._count) || SurfTextures.TexelsOf(surfs[index]) > room) continue;
        bed.measure(eye);
        const distance = Math.max(Math.abs(bed.u) - bed.halfLength, Math.abs(bed.v) - (bed.isBeach ? 0 : bed.halfWidth));
        if (distance < least) nearest = surfs[index];
        least = Math.min(least, distance);
      }
      if (!nearest) return;
      room -= SurfTextures.TexelsOf(nearest);
      this._drawn[this._count++] = nearest;
    }
  }
}
