import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { IInspectable } from "@babylonjs/core/Misc/iInspectable.js";
import { Node } from "@babylonjs/core/node.js";
import { SEA_OPTIONS } from "../../model/seaOptions.js";
import type { Part } from "../oceanSystem/oceanParts.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { CONTROL, fieldsOf, type Field } from "./fields.js";

/** A refused value stays in its control for this long, and then gives way to the one that holds. */
const REFUSED_MILLISECONDS = 600;

/** Where the controls of unset sea options stand, when the sea has no finite value to show. */
const STARTING_VALUES: Readonly<Record<string, number>> = { beaufort: 4, seaState: 3, fetch: 1e5, spread: 0.5, depth: 1000 };

const hosts = /* @__PURE__ */ new WeakMap<object, Node>();
const shown = /* @__PURE__ */ new WeakMap<Node, object>();

/** The node that stands for a component in the scene explorer. */
export function inspectedNodeOf(component: object): Node | undefined {
  return hosts.get(component);
}

export function componentShownBy(node: Node): object | undefined {
  return shown.get(node);
}

function seaFields(ocean: OceanSystem): Field[] {
  return Object.entries(SEA_OPTIONS).flatMap(([name, spec]) => {
    const given = (): unknown => Reflect.get(ocean.model._openSea.timeline.target.options, name);
    const effective = (): unknown => [Reflect.get(ocean.model.conditions, name), STARTING_VALUES[name]].find(Number.isFinite);
    return fieldsOf(name, spec, { given, effective, set: (value) => ocean.setSea({ [name]: value }) }, true);
  });
}

function ownFields({ component, schema, values }: Part): Field[] {
  return Object.entries(schema).flatMap(([name, spec]) => {
    const set = (value: unknown): void => void ((component as unknown as Record<string, unknown>)[name] = value);
    return fieldsOf(name, spec, { given: () => Reflect.get(values, name), effective: () => Reflect.get(component, name), set });
  });
}

/**
 * Gives the host a property for each field. The Inspector writes to those, and learns of a change only by a write, so after an edit
 * each is written to again: one option can change what the others show.
 */
function bindFields(host: Node, fields: Field[]): { inspectables: IInspectable[]; refresh(): void } {
  let isRefreshing = false;
  let message = "";
  let refused: { field: Field; value: unknown } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const all = [{ label: "Refused", type: CONTROL.note, get: () => message, set: () => {} }, ...fields];
  const keyOf = (field: Field): string => `ocean: ${field.label}`;
  const refresh = (): void => {
    isRefreshing = true;
    for (const field of all) Reflect.set(host, keyOf(field), undefined);
    isRefreshing = false;
  };
  const edit = (field: Field, value: unknown): void => {
    clearTimeout(timer);
    refused = undefined;
    message = "";
    try {
      field.set(value as never);
    } catch (error) {
      message = (error as Error).message.replace(/^babylon-ocean: /, "");
      // A control keeps what the user put in it until its value changes. Text is left, since it may be half typed.
      if (field.type !== CONTROL.text) refused = { field, value };
      timer = setTimeout(() => ((refused = undefined), refresh()), REFUSED_MILLISECONDS);
    }
    refresh();
  };
  const inspectables = all.map((field) => {
    const get = (): unknown => (refused?.field === field ? refused.value : field.get());
    Object.defineProperty(host, keyOf(field), { configurable: true, get, set: (value) => void (isRefreshing || edit(field, value)) });
    const { label, type, min, max, step, options } = field;
    return { label, propertyName: keyOf(field), type, min, max, step, options };
  });
  return { inspectables, refresh };
}

/** Puts a component in the scene explorer, under its ocean. Its fields are made when the Inspector first asks for them. */
export function showInInspector(ocean: OceanSystem, part: Part): void {
  const { type, component } = part;
  // These have no live options.
  if (type === "BeachMesh" || type === "WaterDisturbances") return;
  const host = component instanceof Node ? component : new TransformNode(`${component.name} (${type})`, ocean.getScene());
  if (host !== (component as object)) {
    host.doNotSerialize = true;
    host.parent = hosts.get(ocean) ?? null;
    component.onDisposeObservable.add(() => host.dispose(true));
  }
  hosts.set(component, host);
  shown.set(host, component);

  let inspectables: IInspectable[] | undefined;
  const build = (): IInspectable[] => {
    const isOcean = (component as object) === ocean;
    const bound = bindFields(host, [...(isOcean ? seaFields(ocean) : []), ...ownFields(part)]);
    const subscription = ocean.onSeaChangedObservable.add(bound.refresh);
    component.onDisposeObservable.add(() => subscription.remove());
    return bound.inspectables;
  };
  Object.defineProperty(host, "inspectableCustomProperties", {
    configurable: true,
    get: () => (inspectables ??= build()),
    set: (list: IInspectable[]) => (inspectables = list),
  });
}
