import { readOption } from "../../model/options/readOptions.js";
import type { ShipKind } from "../shipParticulars.js";
import { AIRCRAFT_CARRIER } from "./aircraftCarrier.js";
import { AMPHIBIOUS_VEHICLE } from "./amphibiousVehicle.js";
import { DESTROYER } from "./destroyer.js";
import { FRIGATE } from "./frigate.js";
import { HELICOPTER_CARRIER } from "./helicopterCarrier.js";
import { OPEN_BOAT } from "./openBoat.js";
import { JET_SKI, SPEEDBOAT } from "./planingCraft.js";
import type { ShipDesign } from "./shipDesign.js";
import { TANKER } from "./tanker.js";
import { YACHT } from "./yacht.js";

const DESIGNS: Record<ShipKind, ShipDesign> = {
  destroyer: DESTROYER,
  frigate: FRIGATE,
  helicopterCarrier: HELICOPTER_CARRIER,
  aircraftCarrier: AIRCRAFT_CARRIER,
  tanker: TANKER,
  amphibiousVehicle: AMPHIBIOUS_VEHICLE,
  openBoat: OPEN_BOAT,
  speedboat: SPEEDBOAT,
  jetSki: JET_SKI,
  yacht: YACHT,
};

export function designOf(kind: ShipKind): ShipDesign {
  return DESIGNS[readOption<ShipKind>({ kind: "choice", choices: Object.keys(DESIGNS), description: "Which ship." }, kind, "kind")];
}
