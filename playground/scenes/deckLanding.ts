import { DirectionalLight, HemisphericLight, Scalar, Vector3, type Scene } from "@babylonjs/core";
import { OceanEffects, OceanSystem, ShipMotion, WakeSequencer } from "babylon-ocean";
import { CreateShip, GetShipPoints, ShipParticulars } from "babylon-ocean/fleet";
import type { Demo } from "../demo";
import { createChase, viewAboard } from "../parts/aboard";
import { createCamera } from "../parts/camera";
import { createHelicopter } from "../parts/helicopter";
import { createReadout, degrees } from "../parts/readout";
import { castShadows } from "../parts/shadows";

export const title = "Deck landing";
export const group = "Ships";

const HOVER_HEIGHT = 7;
const DESCENT_SECONDS = 7;
const SECONDS_ON_DECK = 6;

export function createScene(scene: Scene): Demo {
  const sun = new DirectionalLight("sun", new Vector3(0.5, -0.65, 0.45), scene);
  sun.diffuse.set(1, 0.96, 0.88);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.7;
  const swells = [{ significantHeight: 5.5, peakPeriod: 11, direction: 1.3 }];
  const ocean = new OceanSystem("sea", scene, { beaufort: 5.5, windDirection: 2.8, swells });
  new OceanEffects("effects", ocean, { refraction: false, contactFoam: false });

  // At this time and place, a spell of heavy rolling is about to start.
  const destroyer = CreateShip("destroyer", scene);
  ocean.time = 135;
  destroyer.position.z = 810;
  const ship = new ShipMotion("destroyer", ocean, destroyer, { hull: ShipParticulars.destroyer, speed: 6 });
  new WakeSequencer("wake", ocean, destroyer, { hull: ShipParticulars.destroyer });
  const spot = GetShipPoints("destroyer", scene).landingSpot!;
  const helicopter = createHelicopter(scene);
  castShadows(sun, [destroyer, helicopter.mesh]);

  const { box, label } = createReadout(scene, 4);
  const showWindow = (isOpen: boolean) => (box.background = isOpen ? "#17693acc" : "#9c1f1fcc");
  ship.onLandingWindowObservable.add(showWindow);
  showWindow(ship.isInLandingWindow);

  // The pilot comes down while the window is open, climbs away if it closes, and lifts off again after a rest.
  const deck = { position: new Vector3(), velocity: new Vector3(), acceleration: new Vector3() };
  let descent = 0.2;
  let secondsOnDeck = 0;
  let lastTime = ocean.time;
  scene.onBeforeRenderObservable.add(() => {
    const seconds = Scalar.Clamp(ocean.time - lastTime, 0, 1);
    lastTime = ocean.time;
    if (descent === 1) secondsOnDeck += seconds;
    if (descent === 0) secondsOnDeck = 0;
    const isComingDown = secondsOnDeck < SECONDS_ON_DECK && (ship.isInLandingWindow || descent === 1);
    descent = Scalar.Clamp(descent + (isComingDown ? seconds : -1.5 * seconds) / DESCENT_SECONDS);

    // High up it keeps level over the spot's mean place. Low down it follows the deck.
    ship.getPointMotionToRef(spot, deck);
    const closeness = Scalar.SmoothStep(0, 1, descent);
    const { position, rotation } = helicopter.mesh;
    position.set(0, spot.y + HOVER_HEIGHT, deck.position.z - 3);
    Vector3.LerpToRef(position, deck.position, closeness, position);
    rotation.copyFrom(destroyer.rotation).scaleInPlace(closeness ** 6);
    helicopter.spin(ocean.time);

    label.text = [
      `Landing window ${ship.isInLandingWindow ? "OPEN" : "CLOSED"}`,
      `Pitch ${degrees(ship.pitch)} of 5°`,
      `Roll ${degrees(ship.roll)} of 8°`,
      `Deck ${deck.velocity.y < 0 ? "falling" : "rising"} ${Math.abs(deck.velocity.y).toFixed(1)} m/s`,
    ].join("\n");
  });

  const { camera } = createCamera(scene);
  const chase = createChase(camera);
  const aboard = (...view: [typeof destroyer, Vector3, Vector3]) => () => {
    chase(null);
    viewAboard(camera, ...view)();
  };
  const views = {
    approach: aboard(helicopter.mesh, new Vector3(-26, 7, -34), new Vector3(2, 0, 6)),
    deck: aboard(destroyer, spot.add(new Vector3(-7, 3, -25)), spot.add(new Vector3(0, 5, 0))),
    ship: () => chase(destroyer, new Vector3(-95, 16, -120)),
  };
  views.approach();
  return { ocean, views, warmUp: 18 };
}
