import type { Box, XZ } from "../boxGrid.js";
import { floodLevels } from "../inland/fillBasin.js";
import type { GroundGrid } from "../inland/groundGrid.js";

/** In metres over the level. No wave would show through higher ground. */
const HIGHEST_CREST = 10;

/** The hollows of a terrain that the sea cannot reach, because their rims are above its level. */
export class DryGround {
  /** 1 for each node that has no sea. */
  public readonly mask: Uint8Array;
  public readonly box: Box;

  public constructor(
    public readonly ground: GroundGrid,
    public readonly level: number,
  ) {
    const { elevations, columns } = ground;
    const rim = Array.from(elevations.keys()).filter((node) => ground.isOnRim(node));
    const spills = floodLevels(ground, rim, Infinity);
    const isHollow = (node: number): boolean => spills[node] > elevations[node] && elevations[node] < level + HIGHEST_CREST;
    // A node more on each side takes in the slope up to the rim.
    const steps = [0, -1, 1, -columns, columns, -columns - 1, -columns + 1, columns - 1, columns + 1];
    const isKept = (node: number): boolean => spills[node] > level && isHollow(node);
    this.mask = Uint8Array.from(spills, (spill, node) => Number(spill > level && steps.some((step) => isKept(node + step))));
    this.box = ground.box;
  }

  /** World Y of the ground at a place that it keeps dry, and otherwise NaN. */
  public heightAt(point: XZ): number {
    const { ground } = this;
    return ground.find(point) && this.mask[ground.node] ? ground.blend(ground.elevations) : NaN;
  }
}
