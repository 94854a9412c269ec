import { SeaModel, WaterSample } from "babylon-ocean/model";
import { skewnessOverTheory } from "../support/measureSea.js";
import { rms } from "../support/statistics.js";

test.each([4, 7, 10])("the heights at Beaufort %d have the skewness of second-order theory", (beaufort) => {
  const ratio = skewnessOverTheory(new SeaModel({ beaufort, seed: beaufort }));
  expect(ratio).toBeGreaterThan(0.6);
  expect(ratio).toBeLessThan(1.6);
});

test("water that is on the surface stays on it, lift and all", () => {
  const sea = new SeaModel({ beaufort: 8 });
  const step = 0.01;
  const [rises, misses] = [[], []];
  for (let place = 0; place < 60; place++) {
    sea.time = 3 * place;
    const { height, velocity } = sea.sampleToRef(31 * place, 0, new WaterSample());
    sea.time += step;
    rises.push(velocity.y);
    misses.push((sea.getHeightAt(31 * place + step * velocity.x, step * velocity.z) - height) / step - velocity.y);
  }
  expect(rms(misses) / rms(rises)).toBeLessThan(0.025);
});
