import { readdirSync, readFileSync } from "node:fs";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import * as Ocean from "babylon-ocean";
import { Coast, SeaModel } from "babylon-ocean/model";
import { ROOT } from "../../scripts/entryPoints.js";
import { notifySafely } from "../../src/components/notifySafely.js";
import { CLOCKS, COMPONENTS, COVE, createProps } from "../support/components.js";
import { headlessOcean } from "../support/ships.js";
import { sweep, testFirst } from "../support/sweeps.js";

const MAKERS = { OceanSystem: (ocean) => ocean, ...COMPONENTS };
/** These belong to a material, and are tested where they are drawn. */
const PLUGINS = ["WetGroundPlugin"];
/** These are no parts of a preset. tests/unit/people.test.js has them. */
const PEOPLE = ["DeckWalker", "Swimmer"];
const observablesOf = (component) => Object.entries(component).filter(([name, value]) => /^on\w+Observable$/.test(name) && value instanceof Observable);

let logged;
beforeEach(() => (logged = []));

function newOcean(options) {
  const ocean = headlessOcean(options);
  Logger.Error = (message) => logged.push(message);
  return { ocean, props: createProps(ocean.getScene()) };
}

test("these tests know every class that can be disposed of", () => {
  expect(Object.keys(Ocean).filter((name) => Ocean[name].prototype?.dispose).sort()).toEqual([...Object.keys(MAKERS), ...PLUGINS, ...PEOPLE].sort());
});

describe("a disposed component", () => {
  const HARMLESS = ["constructor", "dispose", "getClassName", "getScene", "unwatch", "removeLayer", "canAffectMesh", "inspectableCustomProperties"];

  /** Each public method and setter that the class itself adds, as a function that uses it. */
  function usesOf(component) {
    const members = { ...Object.getOwnPropertyDescriptors(Object.getPrototypeOf(component)), ...Object.getOwnPropertyDescriptors(component) };
    return Object.entries(members).flatMap(([name, { set, value }]) => {
      if (name.startsWith("_") || HARMLESS.includes(name)) return [];
      if (set) return [[`${name} =`, ((given) => () => (component[name] = given))(name === "style" ? "gerstner" : component[name])]];
      return typeof value === "function" ? [[`${name}()`, () => component[name](0, 0)]] : [];
    });
  }

  async function silentUses(uses) {
    const outcomes = await Promise.all(uses.map(([name, use]) => (async () => use())().then(() => `${name} is silent`, (error) => `${name} ${error.message}`)));
    return outcomes.filter((outcome) => !/ babylon-ocean: .* been disposed of\.$/.test(outcome));
  }

  test.each(Object.keys(MAKERS))("%s refuses every call and option by name, and can be disposed of again", async (name) => {
    const { ocean, props } = newOcean();
    const component = MAKERS[name](ocean, props);
    const uses = usesOf(component);
    component.dispose();
    component.dispose();
    expect(uses.length).toBeGreaterThan(0);
    expect(await silentUses(uses)).toEqual([]);
    ocean.getScene().dispose();
  });

  test("so does a Coast", async () => {
    const coast = new Coast(new SeaModel(), COVE);
    coast.dispose();
    expect(await silentUses(usesOf(coast).filter(([name]) => name !== "whenReadyAsync()"))).toEqual([]);
  });

  test.each(Object.keys(COMPONENTS).filter((name) => name !== "SequencePlayer"))("ocean takes no new %s", (name) => {
    const { ocean, props } = newOcean();
    ocean.dispose();
    expect(() => COMPONENTS[name](ocean, props)).toThrow(/^babylon-ocean: .*disposed of/);
  });
});

describe("a game's observers", () => {
  /** Sails one of everything through waves onto a beach, with `observe` put first on every event. */
  async function voyage(clock, observe, frames = clock === "OceanHost" ? 60 : 2) {
    const { ocean, props } = newOcean({ waves: [{ height: 1.5, period: 5, direction: 0 }] });
    const names = Object.keys(MAKERS).filter((name) => name === clock || !CLOCKS.includes(name));
    const options = { ShipMotion: { speed: 7, landingLimits: { pitch: 0.02 } }, [clock]: clock === "OceanHost" ? {} : { now: () => 0 } };
    const made = Object.fromEntries(names.map((name) => [name, MAKERS[name](ocean, props, options[name])]));
    const beach = Ocean.CreateBeachMesh("beach", made.SurfZone, { maxCells: 4 });
    const raised = [];
    for (const [name, component] of Object.entries(made)) {
      for (const [event, observable] of observablesOf(component)) {
        observable.add(() => observe(ocean, `${name}.${event}`), undefined, true);
        observable.add(() => raised.push(`${name}.${event}`));
      }
    }
    const states = [];
    const moves = [
      () => ocean.whenReadyAsync(),
      () => ocean.watch(props.camera),
      () => ocean.setSea({ level: 0.1 }, { duration: 1 }),
      () => made.SurfZone.setOptions({ origin: { x: 1, z: 0 } }),
      () => made.OceanClock?.report(0.01),
      () => made.OceanClock?.update(),
      () => made.OceanReplica?.receive({ format: "babylon-ocean/update", version: 1, epoch: 1, sequence: 1, time: 0, isSnapshot: false, components: [], removed: [] }),
      ...Array.from({ length: frames }, (_, frame) => () => {
        props.camera.position.y = frame % 8 < 4 ? 4 : -4;
        made.SequencePlayer.step(0.25);
        if (frame === 40) made.ShipMotion.speed = -5;
        if (ocean.isDisposed) return;
        if (made[clock].advanceTo) made[clock].advanceTo(ocean.time + 0.25);
        else ocean.step(0.25);
        if (!ocean.isDisposed) states.push([ocean.time, ocean.getHeightAt(3, -30), ...props.hull.position.asArray(), beach.position.x, made.BreakingWaveParticles.activeCount]);
      }),
    ];
    for (const move of moves) if (!ocean.isDisposed) await move();
    ocean.dispose();
    const scene = ocean.getScene();
    const left = { parts: ocean.components.length, oceans: Ocean.OceanSystem.AllIn(scene).length, lights: scene.lights.length, hasBeach: !beach.isDisposed() };
    scene.dispose();
    return { raised, states, left };
  }

  const NOTHING = { parts: 0, oceans: 0, lights: 0, hasBeach: false };

  testFirst(1, CLOCKS)("that throw are logged, and change nothing, under an %s", async (clock) => {
    const calm = await voyage(clock, () => {});
    expect(logged).toEqual([]);
    const stormy = await voyage(clock, () => {
      throw new Error("a game's mistake");
    });
    expect(stormy).toEqual(calm);
    expect(stormy.left).toEqual(NOTHING);
    expect(logged.filter((message) => message.includes("a game's mistake"))).toHaveLength(calm.raised.length);
    expect(new Set(calm.raised).size).toBeGreaterThan(clock === "OceanHost" ? 25 : 12);
  });

  sweep("may dispose of the ocean in the middle of any event", async () => {
    const { raised } = await voyage("OceanHost", () => {});
    for (const event of new Set(raised)) {
      const { left } = await voyage("OceanHost", (ocean, raising) => raising === event && ocean.dispose(), event.endsWith("onDisposeObservable") ? 0 : 60);
      expect([event, left, logged]).toEqual([event, NOTHING, []]);
    }
  });

  test("are called as Babylon calls them: in scope, once if so added, and not after one has stopped the event", () => {
    const event = new Observable(undefined, true);
    const calls = [];
    const first = event.add(() => (calls.push("first"), first.remove()));
    event.addOnce(() => calls.push("once"));
    event.add(function (value, state) {
      calls.push(this.name);
      state.skipNextObservers = value === 2;
    }, undefined, false, { name: "scoped" });
    event.add((value) => calls.push(value));
    for (const value of [1, 2]) notifySafely(event, value);
    event.add((value) => calls.push(`late ${value}`));
    expect(calls).toEqual(["first", "once", "scoped", 1, "scoped", "late 2"]);
  });
});

test("no event is raised in any other way", () => {
  // A block tells Babylon, and not the game, that its code has arrived.
  const isChecked = (path) => path.endsWith(".ts") && !/(notifySafely|oceanBlock)\.ts$/.test(path);
  const files = readdirSync(`${ROOT}src`, { recursive: true }).filter(isChecked);
  expect(files.filter((path) => /\.notifyObservers?\(/.test(readFileSync(`${ROOT}src/${path}`, "utf8")))).toEqual([]);
});
