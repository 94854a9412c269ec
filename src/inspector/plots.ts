import type { SurfZone } from "../components/surfZone/surfZone.js";
import { lerp, TWO_PI } from "../model/math.js";
import type { SeaModel } from "../model/seaModel.js";
import { setProbeTime } from "../model/shore/surfSites.js";
import { SurfProbe } from "../model/shore/surfProbe.js";
import { Channel } from "../model/shore/solver/channels.js";

export interface Plot {
  xLabel: string;
  yLabel: string;
  points: { x: number; y: number }[];
  /** A level line, and upright ones. */
  level?: number;
  marks: { x: number; label: string }[];
}

/** In Hz. A spectrum is scaled to its height over all of them, and shown as far as it can be seen. */
const FREQUENCY_STEP = 0.002;
const HIGHEST_FREQUENCY = 3;
const PROFILE_POINTS = 400;
/** The break line is where this share of the waves have started to break. */
const BREAKING_SHARE = 0.1;

/** The frequency spectrum of the wind sea and the swells that the sea has, or is changing to. Regular trains are marks. */
export function spectrumPlot(sea: SeaModel): Plot {
  const { systems, options } = sea._openSea.timeline.target;
  const points = Array.from({ length: HIGHEST_FREQUENCY / FREQUENCY_STEP }, (_, index) => ({ x: (index + 1) * FREQUENCY_STEP, y: 0 }));
  const present = systems.filter(({ significantHeight }) => significantHeight > 1e-6);
  for (const system of present) {
    const densities = points.map(({ x }) => system.density(TWO_PI * x));
    const scale = (system.significantHeight / 4) ** 2 / (FREQUENCY_STEP * densities.reduce((sum, density) => sum + density));
    points.forEach((point, index) => (point.y += scale * densities[index] || 0));
  }
  const marks = (options.waves ?? []).map(({ period, height }) => ({ x: 1 / period, label: `${+height.toFixed(2)} m` }));
  const peak = Math.max(...points.map(({ y }) => y));
  const shown = Math.max(0.25, points.filter(({ y }) => y > 0.005 * peak).at(-1)?.x ?? 0, ...marks.map(({ x }) => 1.2 * x));
  return { xLabel: "Frequency (Hz)", yLabel: "m²/Hz", points: points.filter(({ x }) => x <= shown), marks };
}

/** The bed along the line through a zone's origin, from the land to the sea, with the outermost place where waves break. */
export function beachPlot(zone: SurfZone): Plot {
  const { model } = zone.ocean;
  const { originX, originZ, sin, cos, isBeach, halfWidth, across } = zone.coast._bed;
  const probe = new SurfProbe();
  setProbeTime(probe, model, model);
  const survey = (from: number, to: number): { x: number; y: number; isBreaking: boolean }[] =>
    Array.from({ length: PROFILE_POINTS + 1 }, (_, index) => {
      const x = lerp(from, to, index / PROFILE_POINTS);
      probe.x = originX - x * sin;
      probe.z = originZ - x * cos;
      probe.gather();
      const y = zone.getGroundAt(probe.x, probe.z);
      return { x, y, isBreaking: y < probe.level && probe.presence > 0 && probe.values[Channel.breakingShare] >= BREAKING_SHARE };
    }).filter(({ y }) => Number.isFinite(y));
  let points = isBeach ? survey(0, -across.positions[0]) : survey(-halfWidth, halfWidth);
  if (isBeach) {
    // Most of a beach's bed is deep water, where nothing happens.
    const shallows = points.filter(({ y, isBreaking }) => isBreaking || y > probe.level - 6);
    const reach = 1.4 * Math.max(shallows.at(-1)?.x ?? 0, 30);
    points = survey(-0.15 * reach, reach);
  }
  const breaking = points.filter(({ isBreaking }) => isBreaking).at(-1);
  const marks = breaking ? [{ x: breaking.x, label: `break line, ${breaking.x.toFixed(0)} m` }] : [];
  return { xLabel: "Seaward of the origin (m)", yLabel: "Bed (m)", points, level: probe.level, marks };
}
