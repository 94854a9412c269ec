// A sweep is a long test that `npm test` leaves to `npm run test:full`. The runner knows it by a tag in its name.

export const SWEEP_TAG = "[sweep]";

/** Takes the place of `test`, and has its `each`. */
export const sweep = Object.assign((name, ...rest) => test(`${name} ${SWEEP_TAG}`, ...rest), {
  each: (cases) => (name, ...rest) => test.each(cases)(`${name} ${SWEEP_TAG}`, ...rest),
});

export const sweepIf = (isSweep) => (isSweep ? sweep : test);

/** As `test.each`, with `quick` run by `npm test` and `others` as sweeps. */
export const testSome = (quick, others) => (...rest) => {
  if (quick.length > 0) test.each(quick)(...rest);
  if (others.length > 0) sweep.each(others)(...rest);
};
