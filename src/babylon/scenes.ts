// The private parts of Babylon's scenes, observers and physics.
import type { Observer } from "@babylonjs/core/Misc/observable.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ISceneComponent } from "@babylonjs/core/sceneComponent.js";

export function addSceneComponent(scene: Scene, component: ISceneComponent): void {
  scene._addComponent(component);
}

export function findSceneComponent(scene: Scene, name: string): ISceneComponent | null {
  return scene._getComponent(name);
}

/** As bytes, through the scene's offline cache and its list of pending requests. */
export function loadSceneFile(scene: Scene, ...request: Parameters<Scene["_loadFile"]>): ReturnType<Scene["_loadFile"]> {
  return scene._loadFile(...request);
}

/** True for one that has been removed, but is still on its list. */
export function isLeaving<T>(observer: Observer<T>): boolean {
  return observer._willBeUnregistered;
}

/** True for a physics plugin that takes its fixed step, however long the frame was. */
export function ignoresFrameTime(plugin: unknown): boolean {
  return (plugin as { _useDeltaForWorldStep?: boolean })._useDeltaForWorldStep === false;
}
