import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { Triple } from "../formats/shipObject/vectors.js";
import type { ShipKind } from "./shipParticulars.js";
import { designOf } from "./ships/designs.js";

/** Places on a ship, in its mesh's own coordinates. */
export interface ShipPoints {
  /** For a camera with a clear view ahead: at the bridge windows, or at the head of whoever steers. */
  bridgeEye: Vector3;
  /** On the deck, where an aircraft touches down. Null for the amphibious vehicle and the boats. */
  landingSpot: Vector3 | null;
  /** The forward end of the deck. */
  bow: Vector3;
  /** The aft end of the deck. */
  stern: Vector3;
}

/** New vectors for the places on a ship of this kind. Starboard is +X in a left-handed scene and -X in a right-handed one. */
export function GetShipPoints(kind: ShipKind, scene: Scene): ShipPoints {
  const { bridgeEye, landingSpot, bow, stern } = designOf(kind);
  const toVector = ([x, y, z]: Triple): Vector3 => new Vector3(scene.useRightHandedSystem ? 0 - x : x, y, z);
  return { bridgeEye: toVector(bridgeEye), landingSpot: landingSpot && toVector(landingSpot), bow: toVector(bow), stern: toVector(stern) };
}
