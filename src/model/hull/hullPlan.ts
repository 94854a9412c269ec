import type { Hull } from "./hull.js";

/** The outline of a hull from above. Each corner has its x, its z, and the y of the bottom there. */
export interface HullPlan {
  readonly corners: Float64Array;
  /** The same, less those that make it concave. Each has its x and z, and the outward normal of the side that follows it. */
  readonly convex: Float64Array;
  /** No corner is further from amidships. */
  readonly radius: number;
}

const plans = /* @__PURE__ */ new WeakMap<Hull, HullPlan>();

function drawPlan({ strips, spacing }: Hull): HullPlan {
  const side = strips.map(({ section }) => [
    section.twinOffset + Math.max(section.halfBeam, section.deckHalfBeam),
    section.z,
    section.keel,
  ]);
  const end = (last: number[], inner: number[], sign: number): number[] => [
    Math.min(Math.max(2 * last[0] - inner[0], 0.01 * last[0]), last[0]),
    last[1] + (sign * spacing) / 2,
    last[2],
  ];
  const half = [end(side[0], side[1], -1), ...side, end(side[side.length - 1], side[side.length - 2], 1)];
  const corners = [...half, ...half.map(([x, z, y]) => [-x, z, y]).reverse()];

  // Andrew's monotone chain, on one side.
  const chain: number[][] = [];
  for (const next of half) {
    const bulge = ([ax, az]: number[], [bx, bz]: number[]): number => (bx - ax) * (next[1] - az) - (bz - az) * (next[0] - ax);
    while (chain.length > 1 && bulge(chain[chain.length - 2], chain[chain.length - 1]) < 0.01 * spacing * spacing) chain.pop();
    chain.push(next);
  }
  const ring = [...chain, ...chain.map(([x, z]) => [-x, z]).reverse()];
  const convex = ring.flatMap(([x, z], index) => {
    const [toX, toZ] = ring[(index + 1) % ring.length];
    const length = Math.hypot(toX - x, toZ - z);
    return [x, z, (toZ - z) / length, (x - toX) / length];
  });
  const radius = Math.max(...half.map(([x, z]) => Math.hypot(x, z)));
  return { corners: Float64Array.from(corners.flat()), convex: Float64Array.from(convex), radius };
}

export function planOf(hull: Hull): HullPlan {
  if (!plans.has(hull)) plans.set(hull, drawPlan(hull));
  return plans.get(hull)!;
}
