export { type ShipMaterial, ShipMaterials } from "../formats/shipObject/shipMaterials.js";
export { CreateShip, type ShipOptions } from "./createShip.js";
export { type FleetParticulars, type ShipKind, ShipParticulars } from "./shipParticulars.js";
export { GetShipPoints, type ShipPoints } from "./shipPoints.js";
