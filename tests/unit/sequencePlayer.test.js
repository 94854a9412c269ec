import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { Scene } from "@babylonjs/core/scene.js";
import { SequencePlayer } from "babylon-ocean";

let scene;
let boxes;
beforeEach(() => {
  scene = new Scene(new NullEngine());
  boxes = [0, 1, 2].map((index) => CreateBox(`box ${index}`, {}, scene));
});
const shown = () => boxes.map((box) => (box.isEnabled() ? box.visibility : 0));

test("substitutes one node for the next, or fades between them", () => {
  const player = new SequencePlayer("blades", scene, boxes, { rate: 2 });
  expect(shown()).toEqual([1, 0, 0]);
  player.step(1.125);
  expect(shown()).toEqual([0, 0, 1]);
  player.blend = true;
  expect(shown()).toEqual([0.25, 0, 0.75]);
});

test("blends the positions of one mesh, and keeps its bounds", () => {
  const [mesh] = boxes;
  const unit = Array.from(mesh.getVerticesData("position"));
  const player = new SequencePlayer("smoke", scene, { mesh, positions: [unit, unit.map((value) => 3 * value)] }, { rate: 1, blend: true });
  player.step(0.5);
  expect(Array.from(mesh.getVerticesData("position"))).toEqual(unit.map((value) => 2 * value));
  expect(mesh.getBoundingInfo().maximum.y).toBe(1);
});

test("without a loop it ends once, on the last shape, and can be restarted", () => {
  const player = new SequencePlayer("puff", scene, boxes, { rate: 10, loop: false, blend: true });
  const events = [];
  player.onStepObservable.add((index) => events.push(index));
  player.onCycleObservable.add(() => events.push("end"));
  for (let frame = 0; frame < 60; frame++) player.step(1 / 60);
  expect(shown()).toEqual([0, 0, 1]);
  player.index = 0;
  player.step(5);
  expect(events).toEqual([1, 2, "end", 1, 2, "end"]);
});

test("follows the scene's frames until it is disposed of", () => {
  new FreeCamera("camera", Vector3.Zero(), scene);
  scene.useConstantAnimationDeltaTime = true;
  const player = new SequencePlayer("blades", scene, boxes, { rate: 1 / 0.016 });
  scene.render();
  player.dispose();
  scene.render();
  expect(shown()).toEqual([0, 1, 0]);
});

test("names what is wrong with its shapes", () => {
  expect(() => new SequencePlayer("bad", scene, [])).toThrow(/at least one shape/);
  expect(() => new SequencePlayer("bad", scene, [boxes[0], 7])).toThrow(/"shapes\[1\]" takes a Babylon node/);
  expect(() => new SequencePlayer("bad", scene, { mesh: boxes[0], positions: [[1, 2, 3]] })).toThrow(/72 finite numbers/);
});
