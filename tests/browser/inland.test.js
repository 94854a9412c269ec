import { BACKENDS, openBrowser } from "../support/browser.js";
import { rms } from "../support/statistics.js";
import { sweepIf } from "../support/sweeps.js";

let browser;
beforeAll(async () => (browser = await openBrowser({ inland: "tests/support/inlandScenes.js" })));
afterAll(() => browser.close());

describe.each(BACKENDS)("on %s", (backend) => {
  const check = sweepIf(backend === "webgpu");
  let page;
  const open = async () => (page ??= await browser.openPage(backend, { width: 192, height: 108, antialias: true }));
  afterAll(() => page?.close());

  check("drawn and queried heights agree on a lake and on a river", async () => {
    const errors = await (await open()).run(() => globalThis.inland.heightErrors());
    for (const error of Object.values(errors)) {
      expect(error.pixels).toBeGreaterThan(5000);
      expect(error.rms).toBeLessThan(0.02);
    }
  });

  check.each([["a hold at the waterline", 0], ["a submarine", 30]])("no sea or fog shows in %s as it rolls", async (_, depth) => {
    const { dry, wet } = await (await open()).run((depth) => globalThis.inland.wetPixelsInRoom(depth), depth);
    expect(dry).toEqual([0, 0, 0]);
    expect(wet).toBeGreaterThan(5000);
  });

  if (backend === "webgl2") {
    test("a lake reflects at its own level", async () => {
      const { post, image } = await (await open()).run(() => globalThis.inland.postOnLake());
      expect(post).toBeGreaterThan(20);
      expect(Math.abs(image - post)).toBeLessThan(3);
    });
  }

  check("rapids throw spray that depends on the time alone, and a gentle river throws none", async () => {
    const [steep, gentle] = await (await open()).run(async () => [await globalThis.inland.sprayOverRiver(0.1), await globalThis.inland.sprayOverRiver(0.001)]);
    const [first, , again, later] = steep;
    expect(first.length).toBeGreaterThan(200);
    expect(again).toEqual(first);
    expect(later).not.toEqual(first);
    expect(gentle.flat()).toEqual([]);
  });

  check("ripples are the same at any frame rate, stay inside their walls and die away, and a bobbing mesh makes them", async () => {
    const { slow, fast, later, still, bobbed } = await (await open()).run(async () => {
      const { ripples, run, restart } = await globalThis.inland.ripplePool();
      const drop = (rate) => (restart(), ripples.addDrop({ x: 0.4, z: 0 }), run(0.1, 60).then(() => run(1, rate)));
      const [slow, fast] = [await drop(5), await drop(20)];
      const later = await run(4, 4);
      const buoy = BABYLON.CreateCylinder("buoy", { diameter: 0.4, height: 1 });
      restart();
      const still = await run(0.5, 10);
      return { slow, fast, later, still, bobbed: await run(0.5, 10, () => (buoy.position.y -= 0.02)) };
    });
    expect(rms(fast)).toBeGreaterThan(1e-5);
    expect(rms(slow.map((height, at) => height - fast[at]))).toBeLessThan(0.01 * rms(fast));
    // Friction alone would leave e^(-0.3 t). Viscosity takes more, so this asks for e^(-0.45 t).
    expect(rms(later) / rms(fast)).toBeLessThan(Math.exp(-0.45 * 4) * 1.3);
    const within = (metres) => later.filter((_, at) => Math.floor(Math.max(Math.abs((at % 128) - 63.5), Math.abs((at >> 7) - 63.5)) * 0.07 + 0.5) === metres);
    expect(rms(within(2))).toBeLessThan(0.3 * rms(within(1)));
    expect(rms(still)).toBeLessThan(1e-7);
    expect(rms(bobbed)).toBeGreaterThan(1e-5);
  });
});
