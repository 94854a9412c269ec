/* global rig */
import { Client } from "colyseus.js";
import { BACKENDS, launchChromium } from "../support/browser.js";
import { film, measureSeam, openChannel, startRigServer } from "../support/rig.js";
import { sweep } from "../support/sweeps.js";

const SMALL = { width: 200, height: 200, quality: "low", antialias: "off" };
const largestGap = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
const show = (value) => process.env.VERBOSE && process.stdout.write(`${JSON.stringify(value)}\n`);

let server, browser, helm;
beforeAll(async () => {
  [server, browser] = await Promise.all([startRigServer(), launchChromium()]);
  helm = await new Client(server.url).join("sea");
  helm.onMessage("ocean", () => {});
});
afterAll(async () => {
  await helm?.leave();
  await browser?.close();
  server?.close();
});

const answerTo = (type, message, answer) => new Promise((resolve) => (helm.onMessage(answer, resolve), helm.send(type, message)));

test("the server refuses bad orders, and rooms of a client's making", async () => {
  expect(await answerTo("helm", { ahead: 1e9, right: "left" }, "refused")).toMatch(/"helm" takes/);
  expect(await answerTo("drive", { throttle: 1, rudder: 0 }, "refused")).toMatch(/for a client with a boat/);
  expect(await answerTo("ping", null, "refused")).toMatch(/"ping" takes/);
  expect(await answerTo("setSea", { beaufort: 12 }, "refused")).toMatch(/The messages are/);
  await expect(new Client(server.url).create("sea")).rejects.toThrow(/create/);
  expect((await server.measure()).ships.vehicle.speed).toBe(6);
});

sweep("each player gets a boat of its own, which answers its keys, is seen by the others and goes when it leaves", async () => {
  const other = await new Client(server.url).join("sea", { wantsBoat: true });
  other.onMessage("*", () => {});
  const { page, problems } = await openChannel(browser, server.url, "../drive", { ...SMALL, width: 64, height: 64 });
  const until = (condition) => page.waitForFunction(condition, null, { polling: 50 });
  await page.evaluate(() => {
    rig.boats = () => rig.ocean.components.filter(({ name }) => name === "player");
    setInterval(() => rig.scene.onBeforeRenderObservable.notifyObservers(rig.scene), 40);
  });
  await until(() => rig.boats().length === 2);
  await page.keyboard.down("ArrowUp");
  await until(() => rig.replica.ownShip.trueSpeed > 3);
  other.send("drive", { throttle: -1, rudder: 0 });
  await until(() => rig.boats().map(({ throttle }) => throttle).join() === "-1,1");
  await other.leave();
  await until(() => rig.boats().length === 1 && rig.boats()[0] === rig.replica.ownShip);
  await page.close();
  expect(problems).toEqual([]);
});

describe.each(BACKENDS)("on %s", (engine) => {
  let channels = [];
  beforeAll(async () => (channels = await Promise.all(["2", "3"].map((name) => openChannel(browser, server.url, name, { ...SMALL, engine })))));
  afterAll(() => Promise.all(channels.map(({ page }) => page.close())));

  sweep("late joiners follow an order and agree with the server within 1 mm, and their windows join with no seam", async () => {
    const { speed } = (await server.measure()).ships.vehicle;
    await channels[0].page.keyboard.press("ArrowUp");
    await channels[1].page.waitForFunction((speed) => rig.ocean.components.find(({ name }) => name === "vehicle").speed === speed + 1, speed, { polling: 50 });
    await Promise.all(channels.map((channel) => channel.hold()));
    const truth = await server.measure();
    await Promise.all(channels.map((channel) => channel.advanceTo(truth.time)));
    const heights = (without) =>
      channels[0].page.evaluate(({ points, without }) => {
        for (const part of rig.ocean.components) if (part.getClassName() === without) part.dispose();
        return points.map(([x, z]) => rig.ocean.getHeightAt(x, z));
      }, { points: truth.points, without });
    const places = await channels[0].page.evaluate((names) => names.flatMap((name) => rig.scene.getMeshByName(name).position.asArray()), Object.keys(truth.ships));
    const gaps = { water: largestGap(await heights(), truth.heights), ships: largestGap(places, Object.values(truth.ships).flatMap(({ place }) => place)) };
    const [lefts, rights] = await film(channels, truth.time, 5, 0.25);
    const [seam, lateSeam] = [rights, rights.slice(1)].map((pictures) => measureSeam(lefts, pictures));
    const [whole, noWakes, noSurf] = [await heights(), await heights("WakeSequencer"), await heights("SurfZone")];
    show({ time: truth.time, isTransitioning: truth.isTransitioning, gaps, seam, lateSeam });

    expect(Math.max(gaps.water, gaps.ships)).toBeLessThan(0.001);
    expect(largestGap(whole, noWakes)).toBeGreaterThan(0.05);
    expect(largestGap(noWakes, noSurf)).toBeGreaterThan(0.3);
    expect(seam.ratio).toBeLessThan(1.6);
    expect(lateSeam.ratio).toBeGreaterThan(1.6);
    expect(channels.flatMap(({ problems }) => problems)).toEqual([]);
  });
});
