import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import { OceanSystem } from "babylon-ocean";
import { SeaModel } from "babylon-ocean/model";
import { AutoQuality } from "../../src/rendering/autoQuality.js";

Logger.LogLevels = Logger.NoneLogLevel;

let scene;
beforeEach(() => {
  scene = new Scene(new NullEngine());
  new FreeCamera("camera", Vector3.Zero(), scene);
});
afterEach(() => scene.getEngine().dispose());

function count(observable) {
  const values = [];
  observable.add((value) => values.push(value));
  return values;
}

test("on a NullEngine it answers as the model does, and draws nothing", async () => {
  const ocean = new OceanSystem("sea", scene, { beaufort: 6, seed: 3, quality: "low" });
  const ready = count(ocean.onReadyObservable);
  await ocean.whenReadyAsync();
  const model = new SeaModel({ beaufort: 6, seed: 3 });
  ocean.time = model.time = 12;
  expect(ocean.getHeightAt(5, -7)).toBe(model.getHeightAt(5, -7));
  expect([scene.meshes.length, scene.textures.length, ocean.mesh]).toEqual([0, 0, null]);
  await new Promise((resolve) => setTimeout(resolve));
  expect(ready).toEqual([ocean]);
});

test("time follows the frames unless autoUpdate is off", () => {
  const ocean = new OceanSystem("sea", scene);
  scene.getEngine().getDeltaTime = () => 250;
  scene.render();
  expect(ocean.time).toBe(0.25);
  ocean.autoUpdate = false;
  scene.render();
  expect(ocean.time).toBe(0.25);
});

test("a change is announced as it starts and as it ends, but not when a jump skips its end", () => {
  const ocean = new OceanSystem("sea", scene);
  const [changed, ended] = [count(ocean.onSeaChangedObservable), count(ocean.onTransitionEndedObservable)];
  ocean.setSea({ beaufort: 7 }, { duration: 5 });
  ocean.step(4);
  expect([changed.length, ended.length]).toEqual([1, 0]);
  ocean.step(2);
  ocean.step(2);
  expect(ended.length).toBe(1);
  ocean.setSea({ beaufort: 2 }, { duration: 5 });
  ocean.time += 10;
  ocean.step(1);
  expect(() => ocean.setSea({ beaufort: -1 })).toThrow(/beaufort/);
  expect([changed.length, ended.length]).toEqual([2, 1]);
});

test("a watched node enters and leaves the water once a wave, even past an observer that throws", () => {
  const ocean = new OceanSystem("sea", scene, { beaufort: 0, waves: [{ height: 1, period: 4, direction: 0 }] });
  const node = new TransformNode("probe", scene);
  const [entered, left] = [count(ocean.onEnterWaterObservable), count(ocean.onExitWaterObservable)];
  ocean.onEnterWaterObservable.add(() => {
    throw new Error("a game's mistake");
  });
  ocean.watch(node);
  for (let step = 0; step < 120; step++) ocean.step(0.1);
  expect([entered.length, left.length]).toEqual([3, 3]);
  expect(entered[0]).toBe(node);
  ocean.time += 2;
  ocean.step(0.01);
  node.dispose();
  ocean.step(2);
  expect([entered.length, left.length]).toEqual([3, 3]);
});

test("options are live and checked", () => {
  const ocean = new OceanSystem("sea", scene, { waterColor: new Color3(0, 0.2, 0.3) });
  expect(ocean.waterColor).toEqual({ r: 0, g: 0.2, b: 0.3 });
  expect(() => (ocean.quality = "best")).toThrow(/"quality" takes one of "auto", "low", "medium", "high", "ultra"/);
  expect(ocean.quality).toBe("auto");
  expect(() => new OceanSystem("sea", scene, { colour: 1 })).toThrow(/no option "colour"/);
  expect(() => new OceanSystem("sea", scene, { sun: 3 })).toThrow(/"sun" takes a DirectionalLight/);
  expect(() => new OceanSystem("sea", { beaufort: 5 })).toThrow(/"scene" takes a Babylon Scene/);
  expect(() => ocean.step(NaN)).toThrow(/"seconds"/);
});

test("it goes with its scene, and then says so", () => {
  const ocean = new OceanSystem("sea", scene);
  scene.dispose();
  expect(() => ocean.getHeightAt(0, 0)).toThrow(/"sea" has been disposed of/);
});

test("a scene that disposes of its ocean still calls the game's next observer", () => {
  new OceanSystem("sea", scene);
  const disposals = count(scene.onDisposeObservable);
  scene.dispose();
  expect(disposals).toHaveLength(1);
});

describe("auto quality", () => {
  function play(frameSecondsAt, seconds, isInHeadset) {
    const auto = new AutoQuality();
    let changes = 0;
    for (let elapsed = 0; elapsed < seconds; ) {
      const before = auto.level;
      elapsed += frameSecondsAt[before];
      auto.countFrame(frameSecondsAt[before], isInHeadset);
      if (auto.level !== before) changes++;
    }
    return { level: auto.level, changes };
  }

  test("rises on a fast device and falls on a slow one", () => {
    expect(play({ low: 1 / 60, medium: 1 / 60, high: 1 / 60, ultra: 1 / 60 }, 10).level).toBe("ultra");
    expect(play({ low: 1 / 30, medium: 1 / 15, high: 1 / 8 }, 10).level).toBe("low");
  });

  test("settles where the next level up is too slow", () => {
    const { level, changes } = play({ low: 1 / 60, medium: 1 / 60, high: 1 / 25 }, 1200);
    expect(level).toBe("medium");
    expect(changes).toBeLessThan(8);
  });

  test("keeps ultra only while it drops no frames", () => {
    expect(play({ low: 1 / 60, medium: 1 / 60, high: 1 / 60, ultra: 1 / 45 }, 20).level).toBe("high");
  });

  test("keeps up with a headset's faster display", () => {
    expect(play({ low: 1 / 72, medium: 1 / 58, high: 1 / 56, ultra: 1 / 30 }, 20, true).level).toBe("low");
  });

  test("ignores one long frame", () => {
    const auto = new AutoQuality();
    auto.countFrame(600);
    expect(auto.level).toBe("medium");
  });
});
