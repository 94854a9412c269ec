import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Scene } from "@babylonjs/core/scene.js";
import { OceanSystem } from "babylon-ocean";

const ocean = new OceanSystem("sea", new Scene(new NullEngine()), { beaufort: 5, autoUpdate: false });
await ocean.whenReadyAsync();
for (let step = 0; step < 80; step++) {
  ocean.step(0.125);
  ocean.getHeightAt(step, 0);
}
console.log(ocean.getHeightAt(3, 4));
