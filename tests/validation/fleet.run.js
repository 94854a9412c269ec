import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import { CreateShip, ShipParticulars } from "babylon-ocean/fleet";
import { Shipyard } from "../../src/fleet/modelling/shipyard.js";
import { designOf } from "../../src/fleet/ships/designs.js";
import { report, reportAtMost } from "../support/report.js";
import { measureHull } from "../support/triangles.js";

Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
const engine = new NullEngine();
for (const [kind, { length, beam, draft, blockCoefficient }] of Object.entries(ShipParticulars)) {
  const ship = CreateShip(kind, new Scene(engine));
  const distant = new Shipyard(false);
  designOf(kind).build(distant, 1);
  report(`${kind}, triangles in the full model`, ship.getTotalIndices() / 3);
  report(`${kind}, polygons in the distant model`, distant.polygons.length);
  const error = measureHull(ship).volume / (blockCoefficient * length * beam * draft) - 1;
  reportAtMost(`${kind}, the mesh's displacement against its particulars`, 100 * Math.abs(error), 3, "%");
}
engine.dispose();
