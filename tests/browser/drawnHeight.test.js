import { BACKENDS, openBrowser } from "../support/browser.js";

let browser;
beforeAll(async () => (browser = await openBrowser()));
afterAll(() => browser.close());

async function measure({ options, time = 40, x = 0, eyeHeight = 6, rightHanded, orthographic }) {
  const scene = stage.newScene({ eye: [x, 50, x], target: [x + 7, 50 - (orthographic ? 60 : eyeHeight), x + 13], rightHanded });
  const ocean = new Ocean.OceanSystem("sea", scene, { ...options, autoUpdate: false, sky: false });
  ocean.time = time;
  stage.camera.position.y = ocean.getHeightAt(x, x) + eyeHeight;
  if (orthographic) Object.assign(stage.camera, { mode: 1, orthoLeft: -16, orthoRight: 16, orthoTop: 9, orthoBottom: -9 });
  return stage.heightError(ocean, 30);
}

const FAR = { time: 30 * 86400, x: 1e6 };
const waves = [{ height: 1.5, period: 5, direction: 1, phase: 2 }];

describe.each(BACKENDS)("on %s, drawn and queried heights agree within 30 m", (backend) => {
  let page;
  beforeAll(async () => (page = await browser.openPage(backend, { width: 256, height: 144 })));
  afterAll(() => page.close());

  test.each([
    [{ options: { beaufort: 3, quality: "medium" }, eyeHeight: 2 }, 0.02],
    [{ options: { beaufort: 7, quality: "medium" }, rightHanded: true }, 0.02],
    [{ options: { beaufort: 10, quality: "medium" }, ...FAR }, 0.045],
    [{ options: { beaufort: 7, quality: "high" }, eyeHeight: 15, ...FAR }, 0.02],
    [{ options: { beaufort: 5, quality: "medium", level: -4 }, eyeHeight: 20, orthographic: true }, 0.02],
    [{ options: { beaufort: 5, quality: "medium", spread: 0, waves, depth: 15, current: { speed: 1, direction: 2 } }, ...FAR }, 0.02],
  ])("%j", async (setUp, limit) => {
    const { rms, pixels } = await page.run(measure, setUp);
    expect(pixels).toBeGreaterThan(5000);
    expect(rms).toBeLessThan(limit);
  });
});
