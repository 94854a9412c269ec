import { LightBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/lightBlock.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";

/** A LightBlock that takes the shadows of its one `light`. Babylon's own sets up shadows only when it serves every light. */
export class OceanOneLightBlock extends LightBlock {
  public override getClassName(): string {
    return "OceanOneLightBlock";
  }

  public override prepareDefines(defines: NodeMaterialDefines, material: NodeMaterial, mesh?: AbstractMesh): void {
    super.prepareDefines(defines, material, mesh);
    if (!this.light || !defines._areLightsDirty) return;
    const caps = material.getScene().getEngine().getCaps();
    const hasFloats = (caps.textureFloatRender && caps.textureFloatLinearFiltering) || (caps.textureHalfFloatRender && caps.textureHalfFloatLinearFiltering);
    defines.setValue("SHADOWS", Boolean(defines.SHADOW0), true);
    defines.setValue("SHADOWFLOAT", Boolean(defines.SHADOW0) && hasFloats, true);
  }

  protected override _buildBlock(state: NodeMaterialBuildState): this | undefined {
    const { dynamicUniformBlocks } = state.sharedData;
    if (!dynamicUniformBlocks.includes(this)) dynamicUniformBlocks.push(this);
    const start = state.compilationString.length;
    const built = super._buildBlock(state);
    // Older versions of Babylon leave the cascades' vertex code to read a view matrix that a node material does not have.
    if (state.target === NodeMaterialBlockTargets.Vertex && this.view.isConnected) {
      state.compilationString = state.compilationString.slice(0, start) + state.compilationString.slice(start).replace(/\b(scene\.|uniforms\.)?view\b/g, this.view.associatedVariableName);
    }
    return built;
  }
}
