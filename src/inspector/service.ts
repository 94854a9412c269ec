import type { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { PropertiesServiceIdentity, SceneContextIdentity, SceneExplorerServiceIdentity } from "@babylonjs/inspector";
import { createElement, type ReactElement } from "react";
import { componentShownBy, inspectedNodeOf, takeOverForms } from "../components/inspectable/showInInspector.js";
import { OceanSystem } from "../components/oceanSystem/oceanSystem.js";
import { SurfZone } from "../components/surfZone/surfZone.js";
import { DebugViews } from "./debug/debugViews.js";
import { OptionsPane } from "./optionsPane.js";
import { BeachPane, DebugPane, PresetsPane, SpectrumPane } from "./panes.js";

// The Inspector's declarations lean on a package that it does not ship, so these are the parts of its services that are used.
interface Registration {
  dispose(): void;
}
interface Explorer {
  addSection(section: object): Registration;
}
interface Properties extends Explorer {
  addSectionContent(content: object): Registration;
}

/** Ahead of the explorer's "Nodes", which is at 100, and of every section of the properties pane. */
const EXPLORER_ORDER = 50;
const PANE_ORDER = -100;

function nodesOf(components: readonly object[]): Node[] {
  return components.flatMap((component) => inspectedNodeOf(component) ?? []).filter((node) => !node.isDisposed());
}

function addOceanSection(explorer: Explorer, scene: Scene): Registration {
  // The scene announces a node as it is made, which is before it stands for a component.
  const later = (events: { add(callback: (node: Node) => void): { remove(): void } }[]): object[] =>
    events.map((event) => ({
      add: (callback: (node: Node) => void) => event.add((node) => queueMicrotask(() => componentShownBy(node) && callback(node))),
    }));
  return explorer.addSection({
    displayName: "Ocean",
    order: EXPLORER_ORDER,
    getRootEntities: () => OceanSystem.AllIn(scene).flatMap((ocean) => nodesOf([ocean, ...ocean.components])),
    getEntityDisplayInfo: (node: Node) => ({ name: node.name }),
    getEntityAddedObservables: () => later([scene.onNewTransformNodeAddedObservable, scene.onNewLightAddedObservable]),
    getEntityRemovedObservables: () => later([scene.onTransformNodeRemovedObservable, scene.onLightRemovedObservable]),
  });
}

function addPane<T>(
  properties: Properties,
  section: string,
  owner: new (...parameters: never[]) => T,
  draw: (component: T) => ReactElement,
): Registration[] {
  const predicate = (entity: Node): boolean => componentShownBy(entity) instanceof owner;
  const component = ({ context }: { context: Node }): ReactElement => draw(componentShownBy(context) as T);
  return [
    properties.addSection({ identity: section, order: PANE_ORDER }),
    properties.addSectionContent({ key: section, predicate, content: [{ section, component }] }),
  ];
}

function addOptions(properties: Properties): Registration[] {
  const [section, predicate] = ["Options", (entity: Node): boolean => componentShownBy(entity) !== undefined];
  return [
    { dispose: takeOverForms() },
    properties.addSection({ identity: section, order: PANE_ORDER - 1 }),
    properties.addSectionContent({ key: section, predicate, content: [{ section, component: OptionsPane }] }),
  ];
}

/** Give it to the Inspector as `ShowInspector(scene, { serviceDefinitions: [OceanInspectorService] })`. */
export const OceanInspectorService: { friendlyName: string; consumes: symbol[]; factory(...services: unknown[]): { dispose(): void } } = {
  friendlyName: "Ocean",
  consumes: [SceneExplorerServiceIdentity, PropertiesServiceIdentity, SceneContextIdentity],
  factory(explorer: Explorer, properties: Properties, { currentScene }: { currentScene: Scene | null }) {
    const debugViews = new Map<OceanSystem, DebugViews>();
    const viewsOf = (ocean: OceanSystem): DebugViews => debugViews.get(ocean) ?? debugViews.set(ocean, new DebugViews(ocean)).get(ocean)!;
    const registrations = [
      ...(currentScene ? [addOceanSection(explorer, currentScene)] : []),
      ...addOptions(properties),
      ...addPane(properties, "Ocean presets", OceanSystem, (ocean) => createElement(PresetsPane, { ocean })),
      ...addPane(properties, "Wave spectrum", OceanSystem, (ocean) => createElement(SpectrumPane, { ocean })),
      ...addPane(properties, "Debug views", OceanSystem, (ocean) => createElement(DebugPane, { views: viewsOf(ocean) })),
      ...addPane(properties, "Beach profile", SurfZone, (zone) => createElement(BeachPane, { zone })),
    ];
    return { dispose: () => [...registrations, ...debugViews.values()].forEach((registration) => registration.dispose()) };
  },
};
