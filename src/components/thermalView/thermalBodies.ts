import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Node } from "@babylonjs/core/node.js";
import { setVector } from "../../rendering/shaderInputs.js";
import { DEFAULT_EMISSIVITY, MAX_HOT_SPOTS, type ThermalBody, type ThermalSettings } from "./thermalOptions.js";

/** The temperatures that a game has given its nodes. */
export class ThermalBodies {
  public readonly given = new WeakMap<Node, ThermalBody>();
  private readonly _spots = new Float32Array(4 * MAX_HOT_SPOTS);
  private readonly _gains = new Float32Array(MAX_HOT_SPOTS);
  private readonly _place = new Vector3();

  public constructor(private readonly _settings: ThermalSettings) {}

  /** Sets the uniforms of body.glsl from the mesh's own entry, or its nearest ancestor's. */
  public bind(mesh: AbstractMesh, effect: Effect): void {
    const { _spots: spots, _gains: gains, _place: place } = this;
    // A lower level of detail stands for its master.
    let node: Node | null = mesh._masterMesh ?? mesh;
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
    effect.setFloat4("oceanThermalSolid", temperature, body?.emissivity ?? DEFAULT_EMISSIVITY, 0, 0);
    effect.setFloatArray4("oceanHotSpots", spots);
    effect.setFloat4("oceanHotSpotGains", gains[0], gains[1], gains[2], gains[3]);
  }
}
