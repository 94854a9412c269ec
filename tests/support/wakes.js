import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Scene } from "@babylonjs/core/scene.js";
import { OceanSystem, WakeSequencer } from "babylon-ocean";

export const DESTROYER = { length: 161, beam: 16.8, draft: 6.7 };
export const TRAWLER = { length: 30, beam: 7, draft: 2.5 };
export const LAUNCH = { length: 7, beam: 2.2, draft: 0.45 };

export function createOcean(options = {}) {
  return new OceanSystem("sea", new Scene(new NullEngine()), { beaufort: 0, autoUpdate: false, ...options });
}

/** A node with a wake. `path(time)` gives its x, z and heading, and `sail(seconds)` moves it as game code would. */
export function launch(path, { ocean = createOcean(), hull = TRAWLER, ...options } = {}) {
  const node = new TransformNode("hull", ocean.getScene());
  const place = (time) => ([node.position.x, node.position.z, node.rotation.y] = path(time));
  place(ocean.time);
  const wake = new WakeSequencer("wake", ocean, node, { hull, ...options });
  const sail = (seconds, rate = 20) => {
    for (let frame = 0; frame < Math.round(seconds * rate); frame++) {
      place(ocean.time + 1 / rate);
      ocean.step(1 / rate);
    }
  };
  return { ocean, node, wake, place, sail };
}

export const straight = (speed) => (time) => [0, speed * time, 0];
export const circle = (speed, radius) => (time) => [radius * (1 - Math.cos((speed * time) / radius)), radius * Math.sin((speed * time) / radius), (speed * time) / radius];

/** Heights on a square grid about a centre. */
export function heightsAround(sea, x, z, halfWidth, side = 60) {
  const offset = (index) => halfWidth * ((2 * index) / (side - 1) - 1);
  return Array.from({ length: side * side }, (_, index) => sea.getHeightAt(x + offset(index % side), z + offset(Math.floor(index / side))));
}

export const highest = (heights) => heights.reduce((most, height) => Math.max(most, Math.abs(height)), 0);
export const differences = (first, second) => first.map((height, index) => height - second[index]);

/** The half-angle in degrees, of the highest waves and of the edge, and the transverse wavelength, after a straight run. */
export function measureKelvin(hull, speed) {
  const { ocean, node, sail } = launch(straight(speed), { hull });
  sail(110, 10);
  const stem = node.position.z + hull.length / 2;
  const wavelength = (2 * Math.PI * speed * speed) / 9.80665;
  const angles = { peak: [], edge: [] };
  for (const behind of [20, 30, 40].map((seconds) => seconds * speed)) {
    // The highest water along each ray from the stem, over one wavelength.
    const rays = Array.from({ length: 300 }, (_, tenth) => {
      const ranges = Array.from({ length: 40 }, (_, index) => behind + (wavelength * index) / 40);
      return highest(ranges.map((range) => ocean.getHeightAt(range * Math.tan((tenth * Math.PI) / 1800), stem - range)));
    });
    angles.peak.push(rays.indexOf(highest(rays)) / 10);
    angles.edge.push(rays.findLastIndex((height) => height > 0.1 * highest(rays)) / 10);
  }
  const crossings = [];
  for (let behind = 5 * speed, step = wavelength / 500; behind < 55 * speed; behind += step) {
    if (ocean.getHeightAt(0, stem - behind) * ocean.getHeightAt(0, stem - behind - step) < 0) crossings.push(behind);
  }
  const ahead = highest(heightsAround(ocean, 0, stem + 200.01, 200));
  // Past a Froude number of 0.49 the highest waves lie inside Kelvin's wedge (Rabaud and Moisy 2013).
  const square = Math.max(wavelength / hull.length, 1.5);
  const theory = (180 / Math.PI) * Math.atan(Math.sqrt(square - 1) / (2 * square - 1));
  const offTheory = highest(angles.peak.map((angle) => angle - theory));
  return { ...angles, theory, offTheory, ahead, wavelengthRatio: (2 * (crossings.at(-1) - crossings[0])) / (crossings.length - 1) / wavelength };
}

/** The greatest difference in height between a turn sailed at two frame rates. */
export function frameRateDifference(rates = [20, 144]) {
  const [slow, fast] = rates.map((rate) => {
    const { ocean, sail } = launch(circle(10, 250));
    sail(45, rate);
    return heightsAround(ocean, 100, 150, 250);
  });
  return { difference: highest(differences(slow, fast)), highest: highest(slow) };
}
