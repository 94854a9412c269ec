import type { Scene } from "@babylonjs/core";
import { find } from "./dom";
import { fitPanels, setPanel, uncoverPicture } from "./panels";
import { hideMessage, hideProgress, showProgress } from "./status";

let inspector: { dispose(): unknown } | undefined;

const inspected = new WeakSet<Scene>();

/** Whether a scene may hold edits that its address does not. */
export const wasInspected = (scene: Scene): boolean => inspected.has(scene);

function showState(): void {
  find("#inspector").ariaPressed = String(inspector !== undefined);
  document.body.classList.toggle("inspecting", inspector !== undefined);
}

export async function closeInspector(): Promise<void> {
  if (!inspector) return;
  await inspector.dispose();
  inspector = undefined;
  showState();
  fitPanels();
}

/** The Inspector is several megabytes, so it is downloaded on the first press. */
export async function toggleInspector(scene: Scene): Promise<void> {
  uncoverPicture();
  hideMessage();
  if (inspector) return closeInspector();
  await showProgress("Downloading the Inspector", 0.5);
  const { openInspector } = await import("./inspector").finally(hideProgress);
  // Its two panes need the room.
  setPanel("gallery", false);
  setPanel("source", false);
  inspector = openInspector(scene, find("#stage"));
  inspected.add(scene);
  showState();
}
