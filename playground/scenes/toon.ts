import { DotBlock, LengthBlock, Vector3, type NodeMaterial, type Scene } from "@babylonjs/core";
import { OceanSystem, ShipMotion, WakeSequencer } from "babylon-ocean";
import { OceanDisplacementBlock, OceanFoamBlock, OceanGridBlock, OceanNormalBlock, OceanProjectionBlock } from "babylon-ocean/blocks";
import type { Demo } from "../demo";
import { createChase } from "../parts/aboard";
import { createCamera } from "../parts/camera";
import { add, attribute, blend, buildMaterial, multiply, ramp, wire, type Port } from "../parts/nodes";
import { createToonBoat, createToonSky, HORIZON } from "../parts/toonProps";

export const title = "Toon sea";
export const group = "Your own look";

/** The same waves, foam and wakes as ever, in flat bands of colour. */
function createToonWater(scene: Scene): NodeMaterial {
  const { rest, cellSize } = wire(new OceanGridBlock("grid"), { vertex: attribute("position") });
  const { vertexRest, seaPosition, waveHeight } = wire(new OceanDisplacementBlock("waves"), { rest, cellSize });
  const { clipPosition, fromEye } = wire(new OceanProjectionBlock("projection"), { seaPosition });
  const { normal } = wire(new OceanNormalBlock("surface normal"), { rest: vertexRest });
  const { foam, bubbles } = wire(new OceanFoamBlock("foam"), { rest: vertexRest, waveHeight });

  // Height picks the band, and a little of the slope makes its edge ripple.
  const slope = wire(new DotBlock("slope"), { left: normal, right: new Vector3(-0.6, 0, -0.8) }).output;
  const tone = add(waveHeight, multiply(slope, 0.28));
  const above = (value: Port, edge: number): Port => ramp(value, edge - 0.012, edge + 0.012);
  let color = blend("#0b5fc0", "#0f7bd8", above(tone, -0.3));
  color = blend(color, "#1c9de8", above(tone, 0.12));
  color = blend(color, "#4cc9f2", above(tone, 0.45));
  color = blend(color, "#9ceaf8", above(bubbles, 0.3));
  color = blend(color, "#ffffff", above(add(foam, ramp(tone, 0.62, 1.05)), 0.55));

  const distance = wire(new LengthBlock("distance"), { value: fromEye }).output;
  color = blend(color, "#2aa6ea", ramp(distance, 60, 700));
  color = blend(color, HORIZON, multiply(ramp(distance, 0, 4000), 0.6));
  return buildMaterial("toon water", scene, clipPosition, color);
}

export function createScene(scene: Scene): Demo {
  createToonSky(scene);
  const ocean = new OceanSystem("sea", scene, { significantHeight: 1.5, peakPeriod: 4.4, windSpeed: 9, windDirection: 2.7, choppiness: 1.2, sky: false });
  ocean.material = createToonWater(scene);

  const boat = createToonBoat(scene);
  const hull = { length: 8.4, beam: 3, draft: 0.6 };
  new ShipMotion("boat", ocean, boat, { hull, speed: 4, heading: 1.2, limits: { roll: 0.3 } });
  new WakeSequencer("wake", ocean, boat, { hull, foam: 0.9 });

  const chase = createChase(createCamera(scene).camera);
  const views = {
    alongside: () => chase(boat, new Vector3(3, 7, -27)),
    astern: () => chase(boat, new Vector3(-24, 8, -14)),
    air: () => chase(boat, new Vector3(-10, 40, -45)),
  };
  views.alongside();
  return { ocean, views, warmUp: 12 };
}
