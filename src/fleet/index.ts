import "./registerObjectLoader.js";

export { type ShipMaterial, ShipMaterials } from "../formats/shipObject/shipMaterials.js";
export { AddMeshNormals, type MeshNormalOptions } from "./addMeshNormals.js";
export { CreateShip, type ShipOptions } from "./createShip.js";
export { CreateShipMaterial, CreateShipObjectMesh } from "./createShipObjectMesh.js";
export { type FleetParticulars, type ShipKind, ShipParticulars } from "./shipParticulars.js";
export { GetShipPoints, type ShipPoints } from "./shipPoints.js";
