import type { Scene } from "@babylonjs/core";
import { ShowInspector } from "@babylonjs/inspector";
import { OceanInspectorService } from "babylon-ocean/inspector";

export function openInspector(scene: Scene, containerElement: HTMLElement): { dispose(): unknown } {
  return ShowInspector(scene, {
    containerElement,
    layoutMode: "overlay",
    themeMode: "dark",
    disableTeachingMoments: true,
    autoResizeEngine: false,
    // A phone has room for one pane at a time.
    rightPaneDefaultCollapsed: containerElement.clientWidth < 720,
    serviceDefinitions: [OceanInspectorService],
  });
}
