import { BoxGrid, boxRound } from "../boxGrid.js";
import { GRAVITY, smoothstep } from "../math.js";
import type { WaterSite } from "./inlandWater.js";

/** Something that stands in a river, such as a boulder or a pier. */
export interface RiverRock {
  x: number;
  z: number;
  radius: number;
}

/** In radii: the length of a rock's wake. */
const WAKE = 12;
/** In metres. */
const HIGHEST_PILLOW = 0.2;
const VEE_HEIGHT = 0.04;
const VEE_WIDTH = 0.45;

/** Turns a river's flow round its rocks, and whitens it. */
export class Rocks {
  private readonly _grid: BoxGrid;

  public constructor(private readonly _rocks: readonly RiverRock[]) {
    const boxes = _rocks.map((rock) => boxRound([rock], WAKE * rock.radius));
    this._grid = new BoxGrid().build(boxes, Math.min(8 * _rocks.length + 1, 256));
  }

  public disturb(site: WaterSite): void {
    const { _grid: grid } = this;
    const cell = grid.cellAt(site);
    const speed = Math.sqrt(site.flowX ** 2 + site.flowZ ** 2);
    if (cell < 0 || speed === 0) return;
    const alongX = site.flowX / speed;
    const alongZ = site.flowZ / speed;
    const vigour = smoothstep(0.2, 1.5, speed);
    let forward = 1;
    let sideways = 0;
    for (let at = grid.starts[cell]; at < grid.starts[cell + 1]; at++) {
      const { x, z, radius } = this._rocks[grid.entries[at]];
      const down = ((site.x - x) * alongX + (site.z - z) * alongZ) / radius;
      const across = ((site.x - x) * alongZ - (site.z - z) * alongX) / radius;
      const square = Math.max(down * down + across * across, 1);
      const fade = 1 - smoothstep(0.3 * WAKE, WAKE, Math.sqrt(square));
      // Potential flow round a cylinder, and a wake that widens and fills in behind it.
      const spread = 1 + 0.12 * Math.max(down, 0);
      const wake = (fade * smoothstep(-0.5, 1, down) * Math.exp(-((across / spread) ** 4))) / (spread * spread);
      forward *= (1 + (fade * (across * across - down * down)) / (square * square)) * (1 - 0.6 * wake);
      sideways -= (2 * fade * down * across) / (square * square);
      const collar = fade * Math.exp(0.9 * (1 - square));
      // The wave that stands before it trails away in a V, and breaks thinly along its crest.
      const offCrest = (Math.sqrt(across * across + 0.5) - 0.5 * (down + 3.6)) * radius;
      const vee = vigour * fade * Math.exp(-0.18 * Math.abs(across) - (offCrest / VEE_WIDTH) ** 2);
      site.white = Math.max(site.white, vigour * Math.max(collar * smoothstep(-1.6, 0.4, down), wake), 0.5 * vee);
      site.hump += VEE_HEIGHT * vee;
      site.hump -= Math.min((0.5 * speed * speed) / GRAVITY, HIGHEST_PILLOW) * ((fade * Math.tanh(down)) / square);
    }
    site.flowX = speed * (forward * alongX + sideways * alongZ);
    site.flowZ = speed * (forward * alongZ - sideways * alongX);
  }
}
