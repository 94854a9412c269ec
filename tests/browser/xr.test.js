/* global headset */
import { hasDriver, openBrowser } from "../support/browser.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ pictures: "tests/support/pictures.js", headset: "tests/support/headset.js" })));
afterAll(() => browser.close());

test("an emulated XR session shows sky and sea in both eyes, each from its own place", async () => {
  const page = await browser.openPage("webgl2", { width: 256, height: 128 });
  const { isInSession, eyes, difference } = await page.run(async () => {
    const { eyes, isInSession } = await headset.eyesInSession();
    const describe = (eye) => ({ magenta: pictures.countMagenta(eye), sky: pictures.meanColor(eye, 0, 0.3), sea: pictures.meanColor(eye, 0.6, 1) });
    return { isInSession, eyes: eyes.map(describe), difference: pictures.meanDifference(...eyes, 0.6, 1) };
  });
  expect(isInSession).toBe(true);
  for (const { magenta, sky, sea } of eyes) {
    expect(magenta).toBe(0);
    expect(sky[2]).toBeGreaterThan(150);
    expect(sea[2]).toBeGreaterThan(40);
    expect(sea[2]).toBeLessThan(sky[2] - 20);
  }
  expect(difference).toBeGreaterThan(0.5);
  expect(difference).toBeLessThan(20);
  await page.close();
});

test("with multiview, each eye gets the sea, sky, beach and wake that a camera of its own would", async () => {
  let errors = null;
  for (const driver of ["gpu", "llvmpipe", "swiftshader"]) {
    if (errors || !(await hasDriver(driver))) continue;
    const page = await browser.openPage("webgl2", { width: 160, height: 90, driver });
    errors = await page.run(async () => {
      const eyes = await headset.eyesAtOnce();
      return eyes?.together.map((eye) => eyes.apart.map((other) => pictures.meanDifference(eye, other))) ?? null;
    });
    await page.close();
  }
  if (process.env.VERBOSE) console.log(errors);
  expect(errors).not.toBeNull();
  const [[left, crossedLeft], [crossedRight, right]] = errors;
  expect(left).toBeLessThan(0.25 * crossedLeft);
  expect(right).toBeLessThan(0.25 * crossedRight);
});
