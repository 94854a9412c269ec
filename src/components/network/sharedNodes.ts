import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { isRecord } from "../../model/options/readOptions.js";
import { objectsOf } from "../oceanSystem/preset/references.js";

const MAX_DEPTH = 4;

/** Which node of a replica's scene stands for each of the host's. Names need not be unique, so a node keeps the id that it first took. */
export class SharedNodes {
  private _byId = new Map<string, TransformNode>();
  private _created: TransformNode[] = [];

  public constructor(
    private readonly _scene: Scene,
    private readonly _createNode: ((name: string) => TransformNode) | undefined,
  ) {}

  /** Frees the nodes that a snapshot does not name, since it may come from another host, whose ids differ. */
  public keepOnly(references: readonly unknown[]): void {
    const keys = new Set(references.filter(isRecord).map(keyOf));
    this._byId = new Map([...this._byId].filter(([key]) => keys.has(key)));
  }

  /** Turns the host's references, anywhere in a value, into those of this scene. */
  public localize<T>(value: T, depth = 0): T {
    if (!isRecord(value) || depth > MAX_DEPTH) return value;
    if (value.ref === "node" && typeof value.name === "string") return this._localReference(value, value.name) as T;
    return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, this.localize(field, depth + 1)])) as T;
  }

  /** Disposes of the nodes that were made for ships which have gone, and frees the others. */
  public dropUnused(used: ReadonlySet<unknown>): void {
    const isUsed = (node: TransformNode): boolean => used.has(node) || node.getDescendants().some((child) => used.has(child));
    for (const node of this._created) if (!isUsed(node)) node.dispose();
    this._created = this._created.filter((node) => !node.isDisposed());
    this._byId = new Map([...this._byId].filter(([, node]) => !node.isDisposed()));
  }

  private _localReference(reference: Record<string, unknown>, name: string): unknown {
    const namesakes = (): TransformNode[] => objectsOf(this._scene, "node").filter((node) => node.name === name) as TransformNode[];
    const index = typeof reference.index === "number" ? reference.index : 0;
    let node = reference.uniqueId === undefined ? namesakes()[index] : this._byId.get(keyOf(reference));
    if (node?.isDisposed() !== false && reference.uniqueId !== undefined) {
      const [all, claimed] = [namesakes(), new Set(this._byId.values())];
      node = [all[index], ...all].find((other) => other && !claimed.has(other));
    }
    if (!node && this._createNode) this._created.push((node = Object.assign(this._createNode(name), { name })));
    if (node && reference.uniqueId !== undefined) this._byId.set(keyOf(reference), node);
    return { ref: "node", name, index: node ? namesakes().indexOf(node) : namesakes().length };
  }
}

const keyOf = ({ uniqueId, name }: Record<string, unknown>): string => `${String(uniqueId)} ${String(name)}`;
