import { SeaClock, SeaModel } from "babylon-ocean/model";
import { hash } from "../../src/model/math.js";

const FRAME = 1 / 60;

/** The sea time of each frame. `reportsAt` gives the reports that arrive in a frame. */
function play(clock, seconds, reportsAt) {
  return Array.from({ length: seconds * 60 }, (_, frame) => {
    const now = frame * FRAME;
    for (const [serverTime, roundTrip] of reportsAt(frame, now)) clock.report(serverTime, now, roundTrip);
    return { now, time: clock.advance(now), hasJumped: clock.hasJumped };
  });
}

const rates = (frames) => frames.slice(1).map(({ time }, i) => (time - frames[i].time) / FRAME);
const jumps = (frames) => frames.filter(({ hasJumped }) => hasJumped).length;

test.each([1, 2, 3])("reports that are 20 to 220 ms late give a smooth time within 30 ms of a drifting server's (seed %i)", (seed) => {
  const serverAt = (now) => 5000 + 1.0001 * now;
  const frames = play(new SeaClock(), 120, (frame, now) => {
    const [out, back] = [0, 1].map((leg) => 0.02 + 0.2 * hash(seed, leg, frame) ** 2);
    return frame % 30 === 0 ? [[serverAt(now - back), out + back]] : [];
  });
  expect(jumps(frames)).toBe(1);
  expect(Math.max(...rates(frames).map((rate) => Math.abs(rate - 1)))).toBeLessThanOrEqual(0.1 + 1e-9);
  expect(Math.max(...frames.slice(600).map(({ now, time }) => Math.abs(time - serverAt(now))))).toBeLessThan(0.03);
});

test.each([0.8, -0.8])("a correction of %f s is slewed at the stated rate, and never backwards", (correction) => {
  const frames = play(new SeaClock({ maxSlew: 0.2, memory: 0 }), 12, (_, now) => [[now + (now >= 1 ? correction : 0)]]);
  expect(jumps(frames)).toBe(1);
  for (const rate of rates(frames).slice(61, 240)) expect(rate).toBeCloseTo(1 + 0.2 * Math.sign(correction), 9);
  expect(frames.at(-1).time - frames.at(-1).now).toBeCloseTo(correction, 5);
});

test("past the threshold it jumps: forwards at once, and backwards when its memory has run out", () => {
  const frames = play(new SeaClock({ memory: 3 }), 10, (_, now) => [[now + (now < 1 ? 0 : now < 2 ? 1.2 : -50)]]);
  expect(frames.filter(({ hasJumped }) => hasJumped).map(({ now }) => Math.round(now))).toEqual([0, 1, 5]);
  expect(frames.at(-1).time - frames.at(-1).now).toBeCloseTo(-50, 9);
});

test("a burst of stale reports after a stall does not move it", () => {
  const frames = play(new SeaClock(), 40, (frame, now) => (frame >= 1800 && frame < 1825 ? [[5 + frame - 1800]] : frame % 60 === 0 && (now < 5 || now > 30) ? [[now]] : []));
  expect(Math.max(...frames.map(({ now, time }) => Math.abs(time - now)))).toBeLessThan(1e-9);
});

test("it drives a bare SeaModel, behind by its delay, and stands still while the local clock goes back", () => {
  const [clock, client, server] = [new SeaClock({ delay: 0.25 }), new SeaModel(), new SeaModel()];
  clock.report(100, 7);
  client.time = clock.advance(9);
  server.time = 101.75;
  expect(client.getHeightAt(3, 4)).toBe(server.getHeightAt(3, 4));
  expect(clock.advance(8)).toBe(101.75);
});

test("bad input is named, and changes nothing", () => {
  const clock = new SeaClock();
  clock.report(10, 0);
  expect(() => clock.report(NaN, 0)).toThrow(/"serverTime"/);
  expect(() => clock.report(99, 0, -1)).toThrow(/"roundTrip"/);
  expect(() => clock.advance("1")).toThrow(/"localTime"/);
  expect(() => new SeaClock({ maxSlew: 1 })).toThrow(/"maxSlew"/);
  expect(clock.advance(1)).toBe(11);
});
