import { LightBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/lightBlock.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";

const STAGE_OF_COORDINATES = /\b(vertexOutputs|fragmentInputs)\.(?=vPositionFrom|vDepthMetric)/g;

/**
 * A LightBlock that takes the shadows of its one `light`. Babylon's own sets up shadows only when it serves every light.
 * It works in the fragment stage alone: cascades would take nine of the 16 varyings that WebGPU allows.
 */
export class OceanOneLightBlock extends LightBlock {
  public constructor(name: string) {
    super(name);
    this.generateOnlyFragmentCode = true;
    this._setInitialTarget(NodeMaterialBlockTargets.Fragment);
    this.worldPosition.target = NodeMaterialBlockTargets.Fragment;
  }

  public override getClassName(): string {
    return "OceanOneLightBlock";
  }

  public override prepareDefines(defines: NodeMaterialDefines, material: NodeMaterial, mesh?: AbstractMesh): void {
    super.prepareDefines(defines, material, mesh);
    if (!this.light || !defines._areLightsDirty) return;
    const caps = material.getScene().getEngine().getCaps();
    const hasFloats =
      (caps.textureFloatRender && caps.textureFloatLinearFiltering) ||
      (caps.textureHalfFloatRender && caps.textureHalfFloatLinearFiltering);
    defines.setValue("SHADOWS", Boolean(defines.SHADOW0), true);
    defines.setValue("SHADOWFLOAT", Boolean(defines.SHADOW0) && hasFloats, true);
  }

  /** @internal */
  public override _deserialize(stored: object, scene: Scene, rootUrl: string): void {
    super._deserialize({ ...stored, generateOnlyFragmentCode: true }, scene, rootUrl);
  }

  /** With one light, Babylon still declares the shadow's coordinates as varyings, and its WGSL writes them as vertex outputs. */
  protected override _buildBlock(state: NodeMaterialBuildState): this | undefined {
    const start = state.compilationString.length;
    const built = super._buildBlock(state);
    const findCoordinates = state._emitCodeFromInclude("shadowsVertex", "", {
      replaceStrings: [
        { search: /{X}/g, replace: "0" },
        { search: /\bworldPos\b/g, replace: this.worldPosition.associatedVariableName },
        { search: /\b(scene\.|uniforms\.)?view\b/g, replace: this.view.associatedVariableName },
      ],
    });
    const code = state.compilationString.slice(start).replace(/#include<shadowsVertex>.*/, () => findCoordinates);
    state.compilationString = state.compilationString.slice(0, start) + code.replace(STAGE_OF_COORDINATES, "");
    const storage = state.shaderLanguage === ShaderLanguage.WGSL ? "var<private> " : "";
    for (const [name, declarations] of Object.entries(state.functions)) {
      if (/^light\w+Declaration/.test(name)) state.functions[name] = declarations.replace(/\bvarying /g, storage);
    }
    return built;
  }
}
