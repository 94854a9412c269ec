import { Constants } from "@babylonjs/core/Engines/constants.js";
import { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ShaderInputs } from "../shaderInputs.js";
import { colorTypeOf, ViewMap } from "./viewMap.js";

/** The scene with no sea and no sky, for refraction, contact foam and the view under water. */
export class SceneMap extends ViewMap {
  public constructor(name: string, scene: Scene, shows: (mesh: AbstractMesh) => boolean) {
    super(new RenderTargetTexture(name, 2, scene, { type: colorTypeOf(scene), samplingMode: Constants.TEXTURE_BILINEAR_SAMPLINGMODE, generateDepthBuffer: false }), shows);
  }

  /** Serves it to sceneMap.glsl, for the view that is being drawn. */
  public bind(inputs: ShaderInputs): void {
    const scene = this.target.getScene()!;
    const projection = scene.getProjectionMatrix().m;
    const forward = scene.useRightHandedSystem ? -1 : 1;
    // Normalised depth is scale · stored + offset, and the projection is solved for the distance that gives it.
    const offset = scene.getEngine().isNDCHalfZRange ? 0 : -1;
    const scale = 1 - offset;
    inputs.set("oceanSceneDecoding", projection[14] - offset * projection[15], -scale * projection[15], forward * (offset * projection[11] - projection[10]), forward * scale * projection[11]);
    inputs.set("oceanSceneSize", this.target.getRenderWidth(), this.target.getRenderHeight());
    inputs.setTexture("oceanSceneColor", this.target);
    inputs.setTexture("oceanSceneDepth", this.depth);
  }
}
