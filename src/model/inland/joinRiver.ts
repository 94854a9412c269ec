import { GRAVITY, smoothstep } from "../math.js";
import type { Station } from "./centreline.js";
import type { Mouth } from "./lake.js";

/** A station, with what follows from the waters that the river meets. `WaterSite` describes the shares. */
export interface JoinedStation extends Station {
  /** The mean over the section. */
  speed: number;
  white: number;
  presence: number;
  flowShare: number;
  drawdown: number;
  /** 1 where it lies in another water, and has no banks. */
  afloat: number;
}

/** The water at a place that a river may join, if there is any. */
export type Finder<Water> = (station: Station) => { water: Water; level: number } | null;

export interface JoinedRiver<Water> {
  stations: JoinedStation[];
  mouths: (Mouth & { water: Water })[];
  /** The station at the path's last point, if that is in no lake or river. */
  freeEnd: Station | null;
}

/** In metres. A river that is further above or below another water passes it by. */
export const MOST_STEP = 2;
/** In widths: how far the current runs on past the mouth, and is drawn in before the source. */
const JET = 6;
const INTAKE = 1.5;
/** In widths: how far into a lake the river's own surface shows, and how far from the sea it starts to fall to it. */
const BLEND = 1.5;
const DRAWDOWN = 5;
/** A difference of level is made up over this many times itself, and two widths. */
const RUN_PER_STEP = 25;
/** In seconds: how long white water lasts. */
const WHITE_LIFE = 2.5;

/** Straight on from an end, for so many widths, with a flow that dies away. */
function tail(end: JoinedStation, widths: number): JoinedStation[] {
  const steps = Math.ceil(3 * Math.abs(widths));
  return Array.from({ length: steps }, (_, step) => {
    const share = (step + 1) / steps;
    const gone = share * widths * end.width;
    const [x, z, way] = [end.x + gone * end.alongX, end.z + gone * end.alongZ, end.way + gone];
    return { ...end, x, z, way, width: end.width * (1 + share), flowShare: 1 - smoothstep(0, 1, share), afloat: 1 };
  });
}

/** Calls `change` for the stations from one on, in a direction, with a share that falls from 1 to 0 over a length. */
function taper(
  stations: JoinedStation[],
  from: number,
  step: number,
  length: number,
  change: (station: JoinedStation, share: number) => void,
): void {
  for (let index = from; stations[index] && Math.abs(stations[index].way - stations[from].way) < length; index += step) {
    change(stations[index], 1 - smoothstep(0, length, Math.abs(stations[index].way - stations[from].way)));
  }
}

/** Rapids start at a slope of about 1 %, and cascades at 7 % (Montgomery and Buffington 1997). Fast, shallow water breaks too. */
function whiten(stations: JoinedStation[]): void {
  stations.forEach((station, index) => {
    const before = stations[Math.max(index - 1, 0)];
    const run = station.way - before.way + 1e-6;
    const froude = station.speed / Math.sqrt(GRAVITY * station.depth);
    const made = Math.max(smoothstep(0.008, 0.11, (before.y - station.y) / run), 0.5 * smoothstep(0.7, 1.4, froude));
    station.white = Math.max(made * smoothstep(0, 0.5, station.speed), before.white * Math.exp(-run / (WHITE_LIFE * station.speed + 1e-6)));
  });
}

/** Brings a river to the level of each water that it meets, and lets its surface and its flow fade into theirs. */
export function joinRiver<Water>(line: readonly Station[], discharge: number, meanShare: number, find: Finder<Water>): JoinedRiver<Water> {
  const own = line.map((station): JoinedStation => {
    const speed = discharge / (meanShare * station.width * station.depth);
    return { ...station, speed, white: 0, presence: 1, flowShare: 1, drawdown: 0, afloat: 0 };
  });
  const [first, last] = [own[0], own[own.length - 1]];
  // A path may stop just short of the shore.
  const beyond = (end: JoinedStation, widths: number): ReturnType<Finder<Water>> => find(end) ?? find(tail(end, widths)[0]);
  const [source, mouth] = [beyond(first, -1), beyond(last, 1)];
  const [before, after] = [source ? tail(first, -INTAKE).reverse() : [], tail(last, JET)];
  const stations = [...before, ...own, ...after];
  const met = [...before.map(() => source), ...own.map(find), ...after.map(() => mouth)];
  met.forEach((found, index) => (stations[index].presence = found || stations[index].afloat ? 0 : 1));

  const mouths: JoinedRiver<Water>["mouths"] = [];
  met.forEach((found, index) => {
    for (const step of [-1, 1]) {
      if (!found || met[index + step] !== null) continue;
      const { x, z, y, width } = stations[index];
      const rise = found.level - y;
      taper(stations, index + step, step, 2 * width + RUN_PER_STEP * Math.abs(rise), (station, share) => (station.y += share * rise));
      taper(stations, index, -step, BLEND * width, (station, share) => (station.presence = Math.max(station.presence, share)));
      mouths.push({ water: found.water, x, z, width, discharge: -step * discharge });
    }
  });
  met.forEach((found, index) => {
    if (found) Object.assign(stations[index], { y: (find(stations[index]) ?? found).level, afloat: 1 });
  });
  if (!mouth) taper(stations, before.length + own.length - 1, -1, DRAWDOWN * last.width, (station, share) => (station.drawdown = share));
  if (!mouth) for (const station of after) Object.assign(station, { y: last.y, drawdown: 1 });
  whiten(stations);
  return { stations, mouths, freeEnd: mouth ? null : last };
}
