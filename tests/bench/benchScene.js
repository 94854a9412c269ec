// Runs in the page.
import * as cases from "../../playground/benchmark/cases.ts";

export const createSet = () => cases.createSet(stage.engine);
export const createPeer = () => cases.createPeer(stage.engine);
export const createSea = (options) => cases.createSea(stage.engine, options);

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

/**
 * Draws each entry ({ scene, ocean? }) in turn, round after round. Returns for each the median frame time,
 * and the median of its ratio to the first entry's in the same round.
 */
export async function compareFrames(entries, rounds = 15) {
  for (const { scene, ocean } of entries) {
    stage.scene = scene;
    await stage.settle(ocean);
  }
  const times = entries.map(() => []);
  for (let round = -2; round < rounds; round++) {
    for (const [index, { scene, ocean }] of entries.entries()) {
      stage.scene = scene;
      const start = performance.now();
      // Long enough that every pass runs in every frame.
      ocean?.step(1 / 30);
      await stage.frame();
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return times.map((own) => ({ ratio: median(own.map((time, round) => time / times[0][round])), milliseconds: median([...own]) }));
}
