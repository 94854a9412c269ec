// A sweep is a long test that `npm test` leaves to `npm run test:full`. The runner knows it by a tag in its name.

export const SWEEP_TAG = "[sweep]";

/** Takes the place of `test`, and has its `each`. */
export const sweep = Object.assign((name, ...rest) => test(`${name} ${SWEEP_TAG}`, ...rest), {
  each: (cases) => (name, ...rest) => test.each(cases)(`${name} ${SWEEP_TAG}`, ...rest),
});

export const sweepIf = (isSweep) => (isSweep ? sweep : test);

/** As `test.each`, but the cases after the first `count` are sweeps. */
export const testFirst = (count, cases) => (...rest) => {
  if (count > 0) test.each(cases.slice(0, count))(...rest);
  if (count < cases.length) sweep.each(cases.slice(count))(...rest);
};
