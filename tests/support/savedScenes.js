// Runs in Node and in a page: `babylon` and `ocean` are the two packages' exports.

export const BOAT = { length: 24, beam: 6, draft: 1.5 };

/** An ocean with every kind of component, none of them at its defaults. */
export function buildHarbour(babylon, ocean, scene, options = {}) {
  const sea = new ocean.OceanSystem("sea", scene, {
    seed: 7,
    beaufort: 4,
    windDirection: 0.3,
    swells: [{ significantHeight: 1, peakPeriod: 10, direction: 0.1 }],
    waterType: "II",
    visibility: Infinity,
    autoUpdate: false,
    ...options,
  });
  const zone = new ocean.SurfZone("bay", sea, { origin: { x: 0, z: 200 }, length: 600, slope: 0.04, sandbars: [{ distance: 70, length: 200, width: 10, depth: 1.5 }] });
  const beach = ocean.CreateBeachMesh("beach", zone, { dryWidth: 600, maxCells: 16, sandColor: { r: 0.8, g: 0.6, b: 0.4 } });
  const particles = new ocean.BreakingWaveParticles("spray", sea, { radius: 90, capacity: 500 });
  const light = new ocean.SeaSunLight("glint", sea, { elevation: 0.4, azimuth: 1 });
  light.intensity = 0.6;
  const hull = babylon.CreateBox("boat", { width: 6, height: 4, depth: 24 }, scene);
  hull.position.set(-30, 0, 60);
  const ship = new ocean.ShipMotion("boat", sea, hull, { hull: BOAT, speed: 7, heading: 1.4, limits: { roll: 0.2 } });
  const wake = new ocean.WakeSequencer("boat", sea, hull, { hull: BOAT, foam: 1.5, color: new babylon.Color3(1, 0.9, 0.9) });
  return { sea, zone, beach, particles, light, hull, ship, wake };
}

/** Heights over the open sea, the boat's wake and the surf. */
export function heightsOf(sea) {
  return Array.from({ length: 600 }, (_, i) => sea.getHeightAt(-60 + 4.1 * (i % 30), i < 450 ? 40 + 3.3 * Math.floor(i / 30) : 120 + 18 * Math.floor((i - 450) / 30)));
}

export function run(sea, seconds) {
  for (let step = 0; step < 10 * seconds; step++) sea.step(0.1);
}
