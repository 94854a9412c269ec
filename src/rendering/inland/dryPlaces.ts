import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { setVector } from "../../blocks/linking/shaderInputs.js";
import type { DrySpace } from "../../model/dry/drySpace.js";
import type { InlandLists } from "../../model/inland/inland.js";
import { clamp } from "../../model/math.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { SeaView } from "../seaView.js";
import { createDataTexture } from "../targets.js";
import { createDryShell } from "./dryShell.js";
import { shapeOfGround, shapeOfLake, shapeOfSpace, type DryShape } from "./dryShapes.js";
import { padToRows, sizeOf, TEXTURE_WIDTH } from "./waterField.js";

/** The length of `oceanDryGrids`. Those that look smallest are left out. */
const MOST_DRAWN = 16;
/** In standard deviations of the sea: how high its crests may be. */
const CREST_HEIGHT = 4;

interface Entry {
  readonly shape: DryShape;
  readonly shell: Mesh | null;
  start: number;
  prominence: number;
}

const placement = /* @__PURE__ */ new Matrix();

/** Serves the shaders all the places where water is cut out: dry volumes, dry land, and the sea under a lake. */
export class DryPlaces {
  public readonly shells = new Set<Mesh>();
  private _entries: Entry[] = [];
  private readonly _wanted: DryShape["source"][] = [];
  private _sources: DryShape["source"][] = [];
  private _texture: RawTexture | undefined;

  public constructor(private readonly _renderer: SeaRenderer) {}

  public get isEmpty(): boolean {
    return this._entries.length === 0;
  }

  public follow({ spaces, grounds, lakes }: InlandLists): void {
    const { _wanted: wanted } = this;
    const sea = this._renderer.model._openSea;
    const { level } = sea.conditions;
    // Rounded up, so that the list does not change with every gust.
    const crests = level + Math.ceil(CREST_HEIGHT * sea.deviation);
    let count = 0;
    for (let index = 0; index < spaces.length; index++) wanted[count++] = spaces[index];
    for (let index = 0; index < grounds.length && sea.isPresent; index++) wanted[count++] = grounds[index];
    for (let index = 0; index < lakes.length && sea.isPresent; index++) {
      if (lakes[index].highestLevel >= level && lakes[index].lowestBed <= crests) wanted[count++] = lakes[index];
    }
    wanted.length = count;
    if (count !== this._sources.length || wanted.some((source, index) => source !== this._sources[index])) this._rebuild();
    for (const { shape, shell } of this._entries) {
      if (!shell) continue;
      const { toWorld: m, minY } = shape.source as DrySpace;
      Matrix.FromValuesToRef(m[0], m[4], m[8], 0, m[1], m[5], m[9], 0, m[2], m[6], m[10], 0, m[3], m[7], m[11], 1, placement);
      if (minY < Infinity) shell.setPreTransformMatrix(placement).computeWorldMatrix(true);
      shell.isVisible = minY < Infinity;
    }
  }

  /** `flooded` is the volume whose own water is being drawn. */
  public bind(view: SeaView, isSea: boolean, flooded: object | null): void {
    const { inputs } = this._renderer;
    const { _entries: entries } = this;
    const { eye, axis, originX, originZ } = view;
    const frames = inputs.list("oceanDryFrames", 48);
    for (const entry of entries) {
      const { box, source } = entry.shape;
      const range = Math.hypot(eye.x - clamp(eye.x, box.minX, box.maxX), eye.z - clamp(eye.z, box.minZ, box.maxZ));
      const ahead = -axis.x * ((box.minX + box.maxX) / 2 - eye.x) - axis.z * ((box.minZ + box.maxZ) / 2 - eye.z);
      const isBehind = ahead + sizeOf(box) + Math.abs(axis.y) * (Math.abs(eye.y) + 1e3 * Math.abs(axis.y) ** 4) < 0;
      entry.prominence = source === flooded ? 1e30 : box.minX > box.maxX || isBehind ? 0 : sizeOf(box) / (range + 1);
    }
    if (entries.length > MOST_DRAWN) entries.sort((a, b) => b.prominence - a.prominence);
    let count = 0;
    inputs.set("oceanFloodedPlace", -1);
    for (let index = 0; index < entries.length && count < MOST_DRAWN; index++) {
      const { shape, start, prominence } = entries[index];
      if (prominence === 0 || (shape.isForSea && !isSea) || (flooded && shape.source !== flooded)) continue;
      const { toLocal: m, grid, bounds } = shape;
      for (let at = 0; at < 12; at += 4)
        setVector(frames, 3 * count + at / 4, m[at], m[at + 1], m[at + 2], m[at + 3] + m[at] * originX + m[at + 2] * originZ);
      setVector(inputs.list("oceanDryGrids", MOST_DRAWN), count, grid[0], grid[1], grid[2], start);
      inputs.list("oceanDryBounds", MOST_DRAWN).set(bounds, 4 * count);
      if (flooded) inputs.set("oceanFloodedPlace", count);
      count++;
    }
    inputs.set("oceanDryCount", flooded ? 0 : count);
  }

  public dispose(): void {
    this._wanted.length = 0;
    this._rebuild();
    // The old shader draws until the new one is ready.
    this._renderer.inputs.set("oceanDryCount", 0);
  }

  private _rebuild(): void {
    const { inputs, passes } = this._renderer;
    const old = new Map(this._entries.map((entry) => [entry.shape.source, entry]));
    this._sources = [...this._wanted];
    let texels = 0;
    this._entries = this._sources.map((source) => {
      const isSpace = "columns" in source;
      const entry = old.get(source) ?? {
        shape: isSpace ? shapeOfSpace(source) : "mask" in source ? shapeOfGround(source) : shapeOfLake(source),
        shell: isSpace ? createDryShell(this._renderer, source) : null,
        start: 0,
        prominence: 0,
      };
      old.delete(source);
      entry.start = texels;
      texels += entry.shape.texels;
      return entry;
    });
    for (const { shell } of old.values()) shell?.dispose(false, true);
    this.shells.clear();
    for (const { shell } of this._entries) if (shell) this.shells.add(shell);
    const floats = padToRows(4 * texels);
    for (const { shape, start } of this._entries) shape.write(floats, start);
    this._texture?.dispose();
    this._texture = texels > 0 ? createDataTexture(passes.scene, "oceanDryShapes", floats, TEXTURE_WIDTH, 4) : undefined;
    inputs.setTexture("oceanDryShapes", this._texture ?? null);
  }
}
