import type { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { Node } from "@babylonjs/core/node.js";
import { Triple } from "../../model/math.js";
import type { SeaModel } from "../../model/seaModel.js";
import { notifySafely } from "../notifySafely.js";
import { warnOfLostNode } from "../warnOfLostNode.js";
import type { OceanComponent } from "./oceanComponent.js";

/** A node must be this far past the surface to count as having crossed it, so that one which floats there does not chatter. */
const HYSTERESIS = 0.01;

interface Watched<T> {
  node: T;
  isUnder: boolean;
}

/** Raises an event when the origin of a watched node goes into the water or comes out. */
export class WaterWatcher<T extends Node = Node> implements OceanComponent {
  public readonly onEnter = new Observable<T>();
  public readonly onExit = new Observable<T>();
  private readonly _place = new Triple();
  private _watched: readonly Watched<T>[] = [];

  public constructor(private readonly _model: SeaModel) {}

  public get watched(): readonly { node: T }[] {
    return this._watched;
  }

  public add(node: T): void {
    this.remove(node);
    this._watched = [...this._watched, { node, isUnder: this._depthOf(node) > 0 }];
  }

  public remove(node: Node): void {
    this._watched = this._watched.filter((watched) => watched.node !== node);
  }

  public _advance(): void {
    const all = this._watched;
    for (let i = 0; i < all.length; i++) {
      const watched = all[i];
      if (watched.node.isDisposed()) this.remove(watched.node);
      else if ((watched.isUnder ? -1 : 1) * this._depthOf(watched.node) > HYSTERESIS) {
        watched.isUnder = !watched.isUnder;
        notifySafely(watched.isUnder ? this.onEnter : this.onExit, watched.node);
      }
    }
  }

  public _jump(): void {
    for (const watched of this._watched) watched.isUnder = this._depthOf(watched.node) > 0;
  }

  public dispose(): void {
    this._watched = [];
    this.onEnter.clear();
    this.onExit.clear();
  }

  private _depthOf(node: Node): number {
    const world = node.computeWorldMatrix(true).m;
    // A node with no parent knows its place in 64 bits.
    const exact = node.parent ? undefined : (node as Node & { position?: Vector3 }).position;
    const { _place: place } = this;
    place.x = exact?.x ?? world[12];
    place.y = exact?.y ?? world[13];
    place.z = exact?.z ?? world[14];
    if (Number.isFinite(place.x + place.y + place.z)) return this._model._immersionOf(place);
    warnOfLostNode(node, "It raises no water events until it is one.");
    return NaN;
  }
}
