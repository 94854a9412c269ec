import { WaterSite } from "../../model/inland/inlandWater.js";
import type { Stream } from "../../model/inland/stream.js";
import { hash, lerp, smoothstep } from "../../model/math.js";

/** A place in white water that throws spray. */
export interface Jet {
  x: number;
  y: number;
  z: number;
  flowX: number;
  flowZ: number;
  /** As in `WaterSite`. */
  drawdown: number;
  /** 0 to 1: how white the water is. */
  strength: number;
  /** Of what it throws, in metres. */
  size: number;
  /** 0 to 1: the least are the last to be left out. */
  rank: number;
  seed: number;
}

/** Places tried for each square metre, and the most in one stretch. */
const DENSITY = 14;
const MOST_TRIES = 2000;
/** Water throws nothing until it is this white, or this fast in m/s. */
const LEAST_WHITE = 0.4;
const LEAST_SPEED = 0.5;

/** The jets between a station and the next. */
export function findJets(stream: Stream, index: number): Jet[] {
  const [from, to] = [stream.stations[index], stream.stations[index + 1]];
  const area = from.width * (to.way - from.way);
  const tries = Math.min(Math.round(DENSITY * area), MOST_TRIES);
  const site = new WaterSite();
  const jets: Jet[] = [];
  for (let attempt = 0; attempt < tries; attempt++) {
    const [along, across, chance, rank] = [0, 1, 2, 3].map((die) => hash(index, attempt, die));
    const aside = (across - 0.5) * lerp(from.width, to.width, along);
    const x = (site.x = lerp(from.x, to.x, along) + aside * lerp(from.alongZ, to.alongZ, along));
    const z = (site.z = lerp(from.z, to.z, along) - aside * lerp(from.alongX, to.alongX, along));
    stream.read(site);
    const { white, presence, flowX, flowZ, drawdown } = site;
    const strength = smoothstep(LEAST_WHITE, 0.9, white * presence);
    if (site.edge <= 0 || chance >= strength || Math.hypot(flowX, flowZ) < LEAST_SPEED) continue;
    const size = Math.min(2.3 * Math.sqrt(area / tries), 0.1 * site.width);
    jets.push({ x, y: site.level + site.hump, z, flowX, flowZ, drawdown, strength, size, rank, seed: index * MOST_TRIES + attempt });
  }
  return jets;
}
