import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Node } from "@babylonjs/core/node.js";
import { masterOf } from "../../babylon/meshes.js";
import { setVector, type ShaderInputs } from "../../blocks/linking/shaderInputs.js";
import { DEFAULT_EMISSIVITY, MAX_HOT_SPOTS, type ThermalBody, type ThermalSettings } from "./thermalOptions.js";

/** The temperatures that a game has given its nodes. */
export class ThermalBodies {
  public readonly given = new WeakMap<Node, ThermalBody>();
  private readonly _place = new Vector3();

  public constructor(private readonly _settings: ThermalSettings) {}

  /** Sets the uniforms of body.glsl from the mesh's own entry, or its nearest ancestor's. */
  public serve(mesh: AbstractMesh, inputs: ShaderInputs): void {
    const { _place: place } = this;
    const spots = inputs.list("oceanHotSpots", MAX_HOT_SPOTS);
    const gains = inputs.components("oceanHotSpotGains");
    let node: Node | null = masterOf(mesh);
    while (node && !this.given.has(node)) node = node.parent;
    const body = node && this.given.get(node);
    const temperature = body?.temperature ?? this._settings.airTemperature;
    const eye = mesh.getScene().activeCamera!.globalPosition;
    gains.fill(0);
    for (let index = 0; index < (body?.hotSpots?.length ?? 0); index++) {
      const spot = body!.hotSpots![index];
      Vector3.TransformCoordinatesFromFloatsToRef(spot.position.x, spot.position.y, spot.position.z, node!.getWorldMatrix(), place);
      place.subtractInPlace(eye);
      setVector(spots, index, place.x, place.y, place.z, 1 / spot.radius);
      gains[index] = spot.temperature - temperature;
    }
    inputs.set("oceanBodyTemperature", temperature);
    inputs.set("oceanBodyEmissivity", body?.emissivity ?? DEFAULT_EMISSIVITY);
  }
}
