import { smoothstep, wrapAngle } from "../math.js";
import { isSameJson } from "../options/isSameJson.js";
import { BlendedConditions } from "../surface/conditions.js";
import type { SurfSchedule, SurfStage } from "../surface/surfSchedule.js";
import { Weather } from "../surface/weather.js";
import type { WeatherShare, WeatherTimeline } from "../surface/weatherTimeline.js";

/** In seconds. Unrelated waves that fade into each other faster than this race. */
export const LEAST_FADE = 3;
/** A stage starts this long after the call that makes it. By then a worker has solved it, and a slider has been moved again. */
export const LEAD = 0.5;
/** Calls less than this many seconds apart are those of a slider or a day cycle. */
const BURST = 1;
/** A game may roll its clock back this many seconds, and find the surf as it was. */
export const MEMORY = 3;
/** A fade that has got no further can be dropped unseen. */
const UNSEEN = 1e-4;

// Surf that is solved for one weather will do for another that differs by less than these.
const NEAR_LEVEL = 0.25;
const NEAR_HEIGHT = 0.2;
const NEAR_PERIOD = 0.12;
const NEAR_DIRECTION = 0.15;
/** In metres. Waves much lower count for little. */
const SLIGHT_HEIGHT = 0.1;

function isNear(a: Weather, b: Weather): boolean {
  const height = 4 * Math.sqrt(Math.max(a.variance, b.variance)) + SLIGHT_HEIGHT;
  const hasNearSystems = a.systems.every((system, index) => {
    const other = b.systems[index] ?? { ...system, significantHeight: 0 };
    const share = Math.min(system.significantHeight, other.significantHeight) / height;
    return (
      Math.abs(system.significantHeight - other.significantHeight) < NEAR_HEIGHT * height &&
      share * Math.abs(Math.log(system.peakPeriod / other.peakPeriod)) < NEAR_PERIOD &&
      share * Math.abs(wrapAngle(system.direction - other.direction)) < NEAR_DIRECTION
    );
  });
  const motions = ({ options }: Weather): unknown => options.waves?.map(({ period, direction, phase }) => [period, direction, phase]);
  return (
    hasNearSystems &&
    a.systems.length === b.systems.length &&
    a.style === b.style &&
    a.medium.seed === b.medium.seed &&
    isSameJson(motions(a), motions(b)) &&
    4 * Math.abs(Math.sqrt(a.variance) - Math.sqrt(b.variance)) < NEAR_HEIGHT * height &&
    Math.abs((a.options.level ?? 0) - (b.options.level ?? 0)) < NEAR_LEVEL &&
    Math.abs(1 / a.medium.depth - 1 / b.medium.depth) <= NEAR_HEIGHT / a.medium.depth
  );
}

const whole = (weather: Weather): WeatherShare[] => [{ weather, weight: 1 }];

/** One weather that is like a timeline's blend at a time. */
function weatherAt(timeline: WeatherTimeline, time: number): Weather {
  const progress = timeline.progressAt(time);
  if (progress === 1) return timeline.target;
  const weights = timeline.weathers.map((_, index) => timeline.weightOf(index, progress));
  const heaviest = timeline.weathers[weights.indexOf(Math.max(...weights))];
  const blend = new BlendedConditions();
  blend.blend(timeline, progress);
  const { level, significantHeight, peakPeriod, windDirection } = blend;
  try {
    return new Weather({ ...heaviest.options, level, significantHeight, peakPeriod, windDirection });
  } catch {
    // The blend of two steep seas can be steeper than any sea may be.
    return new Weather({ ...heaviest.options, level }, heaviest);
  }
}

/** The stages of any timeline. One that has none of its own goes from its two heaviest sources. */
export function stagesOf({ surf, sources, target, start, duration }: WeatherTimeline): SurfSchedule {
  if (surf || sources.length === 0) return surf ?? [];
  const heaviest = [...sources].sort((a, b) => b.weight - a.weight).slice(0, 2);
  const total = heaviest.reduce((sum, { weight }) => sum + weight, 0);
  return [{ from: heaviest.map(({ weather, weight }) => ({ weather, weight: weight / total })), to: target, start, duration }];
}

/** Surf that stays as it is. */
function restingStage(from: readonly WeatherShare[]): SurfStage {
  return { from, to: from[0].weather, start: from.length === 1 ? -Number.MAX_VALUE : Number.MAX_VALUE, duration: 1 };
}

/** The stage that holds at a time. Between two stages, and after the last, it is one that rests. */
export function stageAt(timeline: WeatherTimeline, time: number): SurfStage {
  const stages = stagesOf(timeline);
  const started = stages.filter(({ start }) => start <= time).at(-1);
  if (started) return time < started.start + started.duration ? started : restingStage(whole(started.to));
  // A change with no duration holds for earlier times too.
  const isOfThePast = stages.length === 0 || (timeline.sources.length === 0 && time < stages[0].start - MEMORY);
  return restingStage(isOfThePast ? whole(timeline.target) : stages[0].from);
}

/** The stage that is running, and one that is bound to follow it. The last one is not bound to start. */
function stagesKept(before: WeatherTimeline, time: number): { kept: SurfStage[]; resting: Weather } {
  const stages = stagesOf(before);
  const bound = stages.filter(({ start }, index) => start < time || index < stages.length - 1);
  const last = bound.at(-1);
  const resting = last?.to ?? stages[0]?.from[0].weather ?? before.target;
  return { kept: bound.filter(({ start, duration }) => start + duration > time), resting };
}

/**
 * The stages by which the surf follows a call of `setSea` at `time`, which turned `before` into `next`. Null if it needs none of its own:
 * for one timed change of a settled sea, and for one that is meant to be sudden. However the calls come, a new weather is solved at
 * most about once in `pace` seconds.
 */
export function scheduleSurf(before: WeatherTimeline, next: WeatherTimeline, time: number, pace: number): SurfSchedule | null {
  const { target } = next;
  const isTimed = next.sources.length > 0;
  const sinceLast = time - before.start;
  const isBurst = sinceLast > 0 && sinceLast < BURST && before.start !== 0;
  const isAtOnce = sinceLast === 0 && before.sources.length === 0 && !before.surf;
  if (!isTimed && (isAtOnce || target.style !== before.target.style || (!isBurst && !isNear(weatherAt(before, time), target)))) return null;

  let { kept, resting } = stagesKept(before, time);
  const [running] = kept;
  if (kept.length === 1 && running.from.length === 1 && smoothstep(0, running.duration, time - running.start) < UNSEEN) {
    resting = running.from[0].weather;
    kept = [];
  }
  const isSettled = before.progressAt(time) === 1 || sinceLast === 0;
  if (isTimed && isSettled && kept.length === 0 && next.sources.length === 1 && next.sources[0].weather === resting) {
    return next.duration >= LEAST_FADE ? null : [{ from: whole(resting), to: target, start: time, duration: LEAST_FADE }];
  }

  const start = time + LEAD;
  const endOf = (stage?: SurfStage): number => Math.max(stage ? stage.start + stage.duration : start, start);
  if (kept.length === 1 && running.from.length === 1 && endOf(running) > start + pace) {
    // A long fade is not waited for. The next starts from the mixture that it has got to.
    const weight = smoothstep(0, running.duration, start - running.start);
    const from = [
      { weather: running.from[0].weather, weight: 1 - weight },
      { weather: running.to, weight },
    ];
    kept.push({ from, to: weatherAt(next, start + pace), start, duration: pace });
  } else if (
    kept.length < 2 &&
    endOf(kept[0]) === start &&
    (kept[0]?.start ?? -Infinity) < time &&
    !isNear(resting, weatherAt(next, time))
  ) {
    kept.push({ from: whole(resting), to: weatherAt(next, start + pace), start, duration: pace });
  }
  const last = kept.at(-1);
  const free = endOf(last);
  const duration = Math.max(next.start + next.duration - free, pace);
  return [...kept, { from: whole(last?.to ?? resting), to: target, start: free, duration }];
}
