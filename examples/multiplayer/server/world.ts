import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Scene } from "@babylonjs/core/scene.js";
import { OceanHost, OceanSystem, ShipMotion, SurfZone, WakeSequencer, type ShipMotionOptions } from "babylon-ocean";
import { ShipParticulars } from "babylon-ocean/fleet";
import { PLAYER_KIND, SHIP_KINDS, type HelmOrder } from "../protocol.js";

type Place = [x: number, z: number];

/** Along the shore, in through the surf, and out again. The beach lies along z = 0. */
const LANDING: Place[] = [[170, -125], [240, -15], [300, -170], [-120, -190], [-110, -125]];
const WEATHER_SECONDS = 120;
/** The autopilot takes the vehicle back this long after the last order. */
const HELM_SECONDS = 30;

/** The sea and the ships, with no GPU and no network. */
export class World {
  public readonly ocean = new OceanSystem("sea", new Scene(new NullEngine()), {
    beaufort: 3,
    windDirection: 0.6,
    swells: [{ significantHeight: 1.2, peakPeriod: 9, direction: 0.25 }],
  });
  public readonly host = new OceanHost(this.ocean);
  private readonly _routes = new Map<ShipMotion, Place[]>();
  private readonly _vehicle: ShipMotion;
  private _helmTime = -Infinity;
  private _spell = -1;
  private _berth = 0;

  public constructor() {
    new SurfZone("surf", this.ocean, { slope: [{ slope: 1 / 16, width: 24 }, { slope: 1 / 40, width: 150 }, { slope: 1 / 16, width: 400 }] });
    const tracked = { amphibious: true, speed: 6, acceleration: 1.5, turnRate: 0.2 };
    this._vehicle = this._launch("vehicle", [-100, -125], LANDING, tracked);
    this._launch("leader", [-66, -121], LANDING, tracked);
    this._launch("boat", [-75, -150], [[400, -170], [400, -260], [-200, -260], [-200, -160]], { speed: 7, turnRate: 0.25, seaMask: true });
    this._launch("frigate", [90, -330], [[900, -380], [900, -900], [-700, -900], [-700, -380]], { speed: 6, turnRate: 0.03 });
  }

  public steer({ ahead, right }: HelmOrder): void {
    this._helmTime = this.ocean.time;
    this._vehicle.speed = Math.min(Math.max(this._vehicle.speed + ahead, -3), 9);
    this._vehicle.heading += 0.1 * right;
  }

  /** Dispose of its node when the player leaves. The boat and its wake go with it. */
  public launchPlayer(): ShipMotion {
    const node = new TransformNode("player", this.ocean.getScene());
    const berth = this._berth++ % 32;
    node.position.set(14 * (berth % 8), 0, -215 - 20 * Math.floor(berth / 8));
    const hull = ShipParticulars[PLAYER_KIND];
    const boat = new ShipMotion("player", this.ocean, node, { hull, drive: "forces", collides: true });
    new WakeSequencer("player's wake", this.ocean, node, { hull, duration: 30 });
    return boat;
  }

  /** The game's rules use the usual API. The host notices what they change. */
  public advanceTo(time: number): void {
    const spell = Math.floor(this.ocean.time / WEATHER_SECONDS);
    if (spell !== this._spell) this.ocean.setSea({ beaufort: spell % 2 === 0 ? 4 : 3 }, { duration: WEATHER_SECONDS / 2 });
    this._spell = spell;
    for (const [ship, route] of this._routes) if (ship !== this._vehicle || time > this._helmTime + HELM_SECONDS) follow(ship, route);
    this.host.advanceTo(time);
  }

  private _launch(name: string, [x, z]: Place, route: Place[], options: ShipMotionOptions): ShipMotion {
    const node = new TransformNode(name, this.ocean.getScene());
    node.position.set(x, 0, z);
    const hull = ShipParticulars[SHIP_KINDS[name]];
    const ship = new ShipMotion(name, this.ocean, node, { hull, heading: Math.PI / 2, ...options });
    new WakeSequencer(`${name} wake`, this.ocean, node, { hull });
    this._routes.set(ship, [...route]);
    return ship;
  }
}

/** Each new heading is an update, so small errors are let be. */
function follow(ship: ShipMotion, route: Place[]): void {
  const [x, z] = [route[0][0] - ship.node.position.x, route[0][1] - ship.node.position.z];
  if (Math.hypot(x, z) < Math.max(Math.abs(ship.speed) / ship.turnRate!, 20)) route.push(route.shift()!);
  else if (Math.cos(Math.atan2(x, z) - ship.heading) < Math.cos(0.1)) ship.heading = Math.atan2(x, z);
}
