import type { Light } from "@babylonjs/core/Lights/light.js";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import { OceanOneLightBlock } from "../babylon/oceanOneLightBlock.js";
import { OceanWorldPointBlock } from "../blocks/effects/oceanWorldPointBlock.js";
import "../blocks/effects/registerEffectBlocks.js";
import { OceanBlock } from "../blocks/oceanBlock.js";
import type { OceanProjectionBlock } from "../blocks/oceanProjectionBlock.js";
import { wire } from "./nodeGraph.js";

/** Wires Babylon's own shadow code into the `shadow` inputs of a material's ocean blocks, so that every kind of generator works. */
export class ShadowReceiver {
  private _light: Light | null = null;
  private _material: NodeMaterial | null = null;
  private _blocks: NodeMaterialBlock[] = [];

  /** True while it takes a light's shadows. */
  public get isWired(): boolean {
    return this._light !== null;
  }

  /** Has the material take this light's shadows, if it casts any. Returns true if that is a change. */
  public follow(material: NodeMaterial, light: Light | null): boolean {
    const casting = light?.getShadowGenerators()?.size ? light : null;
    const isChange = casting !== this._light || (casting !== null && material !== this._material);
    if (isChange) this._rewire(material, casting);
    return isChange;
  }

  private _rewire(material: NodeMaterial, light: Light | null): void {
    for (const block of this._blocks) this._material!.removeBlock(block);
    for (const block of this._blocks) for (const port of block.inputs) port.connectedPoint?.disconnectFrom(port);
    for (const block of this._blocks) for (const port of block.outputs) for (const end of [...port.endpoints]) port.disconnectFrom(end);
    this._blocks = light ? this._wire(material, light) : [];
    this._light = light;
    this._material = material;
    if (material.buildIsInProgress) material.onBuildObservable.addOnce(() => void Promise.resolve().then(() => material.build()));
    else material.build();
  }

  private _wire(material: NodeMaterial, light: Light): NodeMaterialBlock[] {
    const system = (name: "CameraPosition" | "View"): InputBlock => new InputBlock(name).setAsSystemValue(NodeMaterialSystemValues[name]);
    const [eye, view] = [system("CameraPosition"), system("View")];
    const seaPosition = (material.getBlockByName("projection") as OceanProjectionBlock).seaPosition.connectedPoint!;
    const point = wire(new OceanWorldPointBlock("world point"), { seaPosition });
    const up = Object.assign(new InputBlock("up"), { value: new Vector4(0, 1, 0, 0) });
    const inputs = { worldPosition: point.worldPosition, worldNormal: up.output, cameraPosition: eye.output, view: view.output };
    const sun = Object.assign(wire(new OceanOneLightBlock("sun's shadow"), inputs), { light });
    for (const block of material.attachedBlocks) {
      const input = block instanceof OceanBlock && block.getInputByName("shadow");
      if (input) sun.shadow.connectTo(input);
    }
    return [eye, view, point, up, sun];
  }
}
