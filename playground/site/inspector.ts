import type { Scene } from "@babylonjs/core";
import { ShowInspector } from "@babylonjs/inspector";
import { OceanInspectorService } from "babylon-ocean/inspector";

/** The Inspector's panes cannot be made narrower than this, with their edges. */
const PANE_WIDTH = 356;

export function openInspector(scene: Scene, containerElement: HTMLElement): { dispose(): Promise<void> } {
  const room = containerElement.parentElement!;
  // An upright phone has room for one pane, with the explorer over the properties.
  const isStacked = room.clientWidth < 2 * PANE_WIDTH && room.clientWidth < room.clientHeight;
  const fit = new ResizeObserver(() => (containerElement.style.zoom = String(Math.min(room.clientWidth / PANE_WIDTH / (isStacked ? 1 : 2), 1))));
  fit.observe(room);
  const stack = ({ key }: { key: string }) => ({ horizontalLocation: "right", verticalLocation: key === "Scene Explorer" ? "top" : "bottom" });
  const inspector = ShowInspector(scene, {
    containerElement,
    layoutMode: "overlay",
    themeMode: "dark",
    disableTeachingMoments: true,
    autoResizeEngine: false,
    sidePaneRemapper: isStacked ? stack : undefined,
    serviceDefinitions: [OceanInspectorService],
  });
  return {
    async dispose() {
      fit.disconnect();
      containerElement.style.zoom = "";
      await inspector.dispose();
    },
  };
}
