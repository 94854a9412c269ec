import { Scene, type AbstractEngine } from "@babylonjs/core";
import { OceanEffects, type OceanSystem } from "babylon-ocean";
import type { Demo, SceneFactory } from "../demo";
import { createEngine } from "./engines";
import { fitScreen } from "./fitScreen";
import { showError, showProgress } from "./status";

export interface Playing extends Demo {
  scene: Scene;
  backend: string;
}

/** A visitor can fly under the water of any scene, or raise the tide over the camera. */
function addUnderwaterView(ocean: OceanSystem): void {
  if (ocean.components.some((component) => component instanceof OceanEffects)) return;
  new OceanEffects("effects", ocean, { reflections: false, refraction: false, contactFoam: false, shadows: false, lamps: false });
}

/** Runs one scene at a time. A scene that fails to load leaves the last one running. */
export class Player {
  public playing: Playing | undefined;
  private _isLoading = false;

  public constructor(private readonly _stage: HTMLElement) {
    new ResizeObserver(() => this._resize()).observe(_stage);
  }

  /** Resolves when the scene is ready to draw. `prepare` gives it the visitor's settings first. */
  public async play(createScene: SceneFactory, backend: string, prepare: (demo: Demo) => unknown): Promise<void> {
    const last = this.playing;
    const lastEngine = last?.scene.getEngine();
    this._isLoading = true;
    let scene: Scene | undefined;
    try {
      await showProgress("Building the scene", 0.45);
      scene = new Scene(lastEngine && last?.backend === backend ? lastEngine : await this._startEngine(backend));
      const demo = await createScene(scene);
      addUnderwaterView(demo.ocean);
      await prepare(demo);
      await showProgress("Working out the waves", 0.6);
      await demo.ocean.model.whenReadyAsync();
      await showProgress("Compiling shaders", 0.8);
      await demo.ocean.whenReadyAsync();
      this.playing = { ...demo, scene, backend };
    } catch (error) {
      if (scene) this._discard(scene, lastEngine);
      throw error;
    } finally {
      this._isLoading = false;
    }
    if (last) this._discard(last.scene, scene.getEngine());
    this._resize();
  }

  private async _startEngine(backend: string): Promise<AbstractEngine> {
    const engine = await createEngine(backend);
    this._stage.append(engine.getRenderingCanvas()!);
    engine.resize();
    engine.runRenderLoop(() => {
      const scene = this.playing?.scene;
      if (this._isLoading || scene?.getEngine() !== engine) return;
      try {
        scene.render();
      } catch (error) {
        // Babylon would stop the loop, and with it every later scene.
        showError(error);
      }
    });
    return engine;
  }

  private _discard(scene: Scene, keptEngine: AbstractEngine | undefined): void {
    const engine = scene.getEngine();
    scene.dispose();
    if (engine === keptEngine) return;
    engine.getRenderingCanvas()!.remove();
    engine.dispose();
  }

  private _resize(): void {
    if (!this.playing) return;
    this.playing.scene.getEngine().resize();
    fitScreen(this.playing.scene);
  }
}
