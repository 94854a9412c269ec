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

/** These lead an ocean's lines. Its own options follow, and then the rest of the sea's. */
const FIRST_OPTIONS = ["beaufort", "windDirection"];

const hosts = /* @__PURE__ */ new WeakMap<object, Node>();
const shown = /* @__PURE__ */ new WeakMap<Node, object>();
const forms = /* @__PURE__ */ new WeakMap<Node, () => Form>();
let extensions = 0;

/** The lines of a component, bound to properties of its node. The first holds the reason for a refused value. */
export interface Form {
  inspectables: IInspectable[];
  /** The label of the line that the reason is about. */
  refusedLabel(): string;
  refresh(): void;
}

export const formOf = (node: Node): Form | undefined => forms.get(node)?.();

/** While the extension draws the lines itself, they are kept out of the Inspector's own section. Returns what gives them back. */
export function takeOverForms(): () => void {
  extensions++;
  return () => void extensions--;
}

/** The node that stands for a component in the scene explorer. */
export function inspectedNodeOf(component: object): Node | undefined {
  return hosts.get(component);
}

export function componentShownBy(node: Node): object | undefined {
  return shown.get(node);
}

function seaFields(ocean: OceanSystem, isFirst: boolean): Field[] {
  const options = Object.entries(SEA_OPTIONS).filter(([name]) => FIRST_OPTIONS.includes(name) === isFirst);
  return options.flatMap(([name, spec]) => {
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
function bindFields(host: Node, fields: Field[]): Form {
  let isRefreshing = false;
  let [message, editedLabel] = ["", ""];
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
    [message, editedLabel] = ["", field.label];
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
  return { inspectables, refresh, refusedLabel: () => editedLabel };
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
  let form: Form | undefined;
  const build = (): Form => {
    const isOcean = (component as object) === ocean;
    const bound = bindFields(host, isOcean ? [...seaFields(ocean, true), ...ownFields(part), ...seaFields(ocean, false)] : ownFields(part));
    const subscription = ocean.onSeaChangedObservable.add(bound.refresh);
    component.onDisposeObservable.add(() => subscription.remove());
    return bound;
  };
  forms.set(host, () => (form ??= build()));
  Object.defineProperty(host, "inspectableCustomProperties", {
    configurable: true,
    get: () => inspectables ?? (extensions > 0 ? undefined : formOf(host)!.inspectables),
    set: (list: IInspectable[]) => (inspectables = list),
  });
}
