import { BACKENDS, openBrowser } from "../support/browser.js";
import { sweep, sweepIf } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/shipPictures.js" })));
afterAll(() => browser.close());

describe.each(BACKENDS)("on %s", (backend) => {
  const sweepOnWebGpu = sweepIf(backend === "webgpu");
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, { width: 320, height: 180 })));
  afterAll(() => page.close());

  sweepOnWebGpu("no sea shows inside the rolling open boat, and the mask cuts no hole in the sea outside it", async () => {
    const { unmasked, masked } = await page.run((rightHanded) => globalThis.pictures.openBoat(rightHanded), backend === "webgpu");
    expect(unmasked.seaInside).toBeGreaterThan(1000);
    expect(masked.roll).toBeGreaterThan(8);
    expect(masked.seaInside).toBe(0);
    expect(masked.holes).toBe(0);
  });

  sweep("a skirt leaves no gap under a waterline model at 10° of pitch", async () => {
    const { bare, skirted } = await page.run(() => globalThis.pictures.waterlineModel());
    expect(bare).toBeGreaterThan(500);
    expect(skirted).toBe(0);
  });

  sweepOnWebGpu("with priority the sea hides none of the ship, while a rock in front still does, and the sea from below", async () => {
    const { whole, plain, withPriority, restored, below, rock } = await page.run(() => globalThis.pictures.priority());
    expect(plain).toBeLessThan(0.9 * whole);
    expect(withPriority).toBe(whole);
    expect(restored).toBe(plain);
    expect(below[1]).toBe(below[0]);
    expect(rock[1]).toBe(rock[0]);
  });

  sweepOnWebGpu("in the pattern style, a ship in a trough shows down to its own waterline and no further", async () => {
    const { atRest, spectral, pattern } = await page.run(() => globalThis.pictures.sunkenBarge());
    expect(spectral).toBeLessThan(0.7 * atRest);
    expect(pattern / atRest).toBeCloseTo(1, 1);
  });
});
