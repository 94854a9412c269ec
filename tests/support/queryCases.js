// The seas whose answers a release has put on record. Changing a case makes its record useless, so add another instead.
import { SurfZone, WaterDisturbances, WaterSample } from "babylon-ocean";
import { headlessOcean } from "./ships.js";
import { circle, launch, TRAWLER } from "./wakes.js";

const SWELLS = [{ significantHeight: 1.6, peakPeriod: 11, direction: 0.3 }];
const POINTS = 24;
const SAMPLE_EVERY = 4;
const RAYS = 3;

function at(time, ocean) {
  ocean.time = time;
  return ocean;
}

function withCoast(sea, coast) {
  const ocean = headlessOcean(sea);
  new SurfZone("surf", ocean, coast);
  return at(47.3, ocean);
}

function inTransition() {
  const ocean = at(10, headlessOcean({ beaufort: 3, seed: 4 }));
  ocean.setSea({ beaufort: 8, windDirection: 2, seed: 5, level: 0.7, depth: 30, current: { speed: 0.8, direction: 1 } }, { duration: 20 });
  return at(17.5, ocean);
}

function withWake() {
  const { ocean, sail } = launch(circle(7, 150), { ocean: headlessOcean({ beaufort: 2 }), hull: TRAWLER });
  sail(20);
  return ocean;
}

function withSplashes() {
  const ocean = headlessOcean({ beaufort: 1 });
  const disturbances = new WaterDisturbances("disturbances", ocean);
  disturbances.addSplash({ x: -2, z: 1, radius: 2 });
  ocean.step(1);
  disturbances.addSplash({ x: 3, z: -1, radius: 1.5 });
  ocean.step(1.5);
  return ocean;
}

const MIXED = { beaufort: 6, windDirection: 0.8, swells: SWELLS, waves: [{ height: 0.8, period: 7, direction: 2 }], depth: 25 };
const BEACH = { slope: 1 / 25, sandbars: [{ distance: 80, length: 200, width: 20, depth: 1.5 }] };
const ISLAND = { bathymetry: { size: 400, cellSize: 5, elevationAt: (x, z) => 3 - Math.hypot(x, 1.3 * z) / 14 } };

/** Each has the middle and the radius of the disc in which it is asked. */
export const QUERY_CASES = {
  "the spectral style": { create: () => at(33.3, headlessOcean({ beaufort: 5 })), disc: [0, 0, 300] },
  "a storm, a month on and 1,000 km out": { create: () => at(30 * 86_400, headlessOcean({ beaufort: 10 })), disc: [1e6, -1e6, 300] },
  "wind, swell and a regular wave in finite depth": { create: () => at(120, headlessOcean(MIXED)), disc: [0, 0, 300] },
  "the gerstner style": { create: () => at(33.3, headlessOcean({ beaufort: 6, style: "gerstner" })), disc: [0, 0, 300] },
  "the pattern style": { create: () => at(33.3, headlessOcean({ beaufort: 5, style: "pattern", level: 1.5 })), disc: [0, 0, 300] },
  "a change of weather": { create: inTransition, disc: [0, 0, 300] },
  "a barred beach": { create: () => withCoast({ beaufort: 4, swells: SWELLS }, BEACH), disc: [0, -55, 75] },
  "an island": { create: () => withCoast({ beaufort: 3, swells: SWELLS }, ISLAND), disc: [0, 0, 110] },
  "a turning wake": { create: withWake, disc: [30, 85, 30] },
  "two splashes": { create: withSplashes, disc: [0, 0, 9] },
};

const xyz = ({ x, y, z }) => [x, y, z];

/** Rows of numbers: heights, single and in a batch, full samples and the hits of rays, at points on a spiral. */
export async function answerQueries({ create, disc: [middleX, middleZ, radius] }) {
  const ocean = create();
  await ocean.whenReadyAsync();
  const points = Array.from({ length: POINTS }, (_, index) => {
    const [range, bearing] = [radius * Math.sqrt((index + 0.5) / POINTS), 2.4 * index];
    return [middleX + range * Math.sin(bearing), middleZ + range * Math.cos(bearing)];
  });
  const batch = new Float64Array(POINTS);
  ocean.getHeightsToRef(points.flat(), batch);
  const answers = { heights: points.map(([x, z]) => ocean.getHeightAt(x, z)), batch: [...batch] };
  for (let index = 0; index < POINTS; index += SAMPLE_EVERY) {
    const water = ocean.sampleToRef(...points[index], new WaterSample());
    const { height, depth, waveDirection, phaseSpeed, groupSpeed, breaking } = water;
    const vectors = [water.normal, water.velocity, water.drift].flatMap(xyz);
    answers[`sample ${index}`] = [height, ...vectors, depth, waveDirection, phaseSpeed, groupSpeed, breaking];
  }
  for (const [index, [x, z]] of points.slice(0, RAYS).entries()) {
    const [ray, hit] = [{ origin: { x, y: 15, z }, direction: { x: 0.36, y: -0.8, z: -0.48 } }, {}];
    answers[`ray ${index}`] = ocean.intersectRayToRef(ray, hit) ? xyz(hit) : [];
  }
  ocean.getScene().dispose();
  return answers;
}
