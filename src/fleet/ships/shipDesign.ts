import type { Triple } from "../../formats/shipObject/vectors.js";
import type { Shipyard } from "../modelling/shipyard.js";

/** One kind of ship. X is to starboard, Y up from the waterline and Z forward from amidships. */
export interface ShipDesign {
  hullNumber: number;
  bridgeEye: Triple;
  landingSpot: Triple | null;
  /** The ends of the deck. */
  bow: Triple;
  stern: Triple;
  /** A part that swings about the upright through its pivot. It is built from there. */
  mainsail?: { pivot: Triple; build(yard: Shipyard): void };
  build(yard: Shipyard, hullNumber: number): void;
}
