import { Constants } from "@babylonjs/core/Engines/constants.js";
import { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ShaderInputs } from "../../blocks/linking/shaderInputs.js";
import { Shared } from "../shared.js";
import { colorTypeOf } from "../targets.js";
import { ViewMap } from "./viewMap.js";

/** What one body of water wants of a scene map. */
export interface SceneViewer {
  shows(mesh: AbstractMesh): boolean;
  /** A share of the canvas. */
  resolution(): number;
}

/** The scene with no water and no sky. It belongs to the scene, and is drawn once for each camera, with all that its viewers want. */
export class SceneMap extends ViewMap {
  private readonly _viewers: SceneViewer[];

  public constructor(name: string, scene: Scene) {
    const options = {
      type: colorTypeOf(scene.getEngine()),
      samplingMode: Constants.TEXTURE_BILINEAR_SAMPLINGMODE,
      generateDepthBuffer: false,
    };
    const viewers: SceneViewer[] = [];
    super(new RenderTargetTexture(name, 2, scene, options), (mesh) => {
      for (let i = 0; i < viewers.length; i++) if (viewers[i].shows(mesh)) return true;
      return false;
    });
    this._viewers = viewers;
    this.fit(0);
  }

  public add(viewer: SceneViewer): void {
    this._viewers.push(viewer);
  }

  public remove(viewer: SceneViewer): void {
    this._viewers.splice(this._viewers.indexOf(viewer), 1);
  }

  public fitViewers(): void {
    let share = 0;
    for (let i = 0; i < this._viewers.length; i++) share = Math.max(share, this._viewers[i].resolution());
    this.fit(share);
  }

  /** Serves it to sceneMap.glsl, for the view that is being drawn. */
  public bind(inputs: ShaderInputs): void {
    const scene = this.target.getScene()!;
    const projection = scene.getProjectionMatrix().m;
    const forward = scene.useRightHandedSystem ? -1 : 1;
    // Normalised depth is scale · stored + offset, and the projection is solved for the distance that gives it.
    const offset = scene.getEngine().isNDCHalfZRange ? 0 : -1;
    const scale = 1 - offset;
    const decoding = inputs.components("oceanDepthDecoding");
    decoding[0] = projection[14] - offset * projection[15];
    decoding[1] = -scale * projection[15];
    decoding[2] = forward * (offset * projection[11] - projection[10]);
    decoding[3] = forward * scale * projection[11];
    inputs.set("oceanSceneTexels", this.target.getRenderWidth(), this.target.getRenderHeight());
    inputs.setTexture("oceanSceneColor", this.target);
    inputs.setTexture("oceanSceneDepth", this.depth);
  }
}

/** For refraction and contact foam, and for the view from under water. */
export const dryMaps = /* @__PURE__ */ new Shared((scene: Scene) => new SceneMap("ocean scene", scene));
export const wetMaps = /* @__PURE__ */ new Shared((scene: Scene) => new SceneMap("ocean underwater scene", scene));

/** One viewer's hold on one of those. */
export class SceneMapUse {
  public readonly map: SceneMap;

  public constructor(
    private readonly _maps: Shared<Scene, SceneMap>,
    private readonly _scene: Scene,
    private readonly _viewer: SceneViewer,
  ) {
    this.map = _maps.acquire(_scene);
    this.map.add(_viewer);
  }

  public dispose(): void {
    this.map.remove(this._viewer);
    this._maps.release(this._scene);
  }
}
