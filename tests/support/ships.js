import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import { OceanSystem, ShipMotion } from "babylon-ocean";

export const G = 9.80665;
export const DEGREE = Math.PI / 180;

export const FRIGATE = { length: 120, beam: 14, draft: 4.8, blockCoefficient: 0.5, waterplaneCoefficient: 0.74, metacentricHeight: 1.1 };
export const LAUNCH = { length: 8, beam: 2.6, draft: 0.6 };
export const TOY = { length: 1, beam: 0.35, draft: 0.08 };
export const SUPERTANKER = { length: 330, beam: 58, draft: 21, blockCoefficient: 0.81 };

let engine;

/** An ocean on a NullEngine that moves by `step` alone, flat unless `sea` says otherwise. */
export function headlessOcean(sea = {}, rightHanded = false) {
  Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;
  const scene = new Scene((engine ??= new NullEngine()));
  scene.useRightHandedSystem = rightHanded;
  return new OceanSystem("sea", scene, { beaufort: 0, autoUpdate: false, ...sea });
}

/** A ship on an empty node. */
export function launch(ocean, options, x = 0, z = 0) {
  const node = new TransformNode("ship", ocean.getScene());
  node.position.set(x, 0, z);
  return new ShipMotion("ship", ocean, node, options);
}

export function run(ocean, seconds, eachFrame, framesPerSecond = 20) {
  for (let frame = 0; frame < Math.round(seconds * framesPerSecond); frame++) {
    ocean.step(1 / framesPerSecond);
    eachFrame?.();
  }
}

/**
 * The steady response of a running ship to one regular wave: each motion's amplitude over the wave's, and its phase lead on the
 * wave amidships. `from` is 0 for head seas and π/2 for waves from the ship's +X side.
 */
export function regularResponse(hull, { omega, from = 0, speed = 0, heading = 0, steepness = 0.01, rightHanded = false }) {
  const wavenumber = (omega * omega) / G;
  const amplitude = Math.min(steepness / wavenumber, 0.1 * hull.draft);
  const ocean = headlessOcean({ waves: [{ height: 2 * amplitude, period: (2 * Math.PI) / omega, direction: heading + from + Math.PI }] }, rightHanded);
  const ship = launch(ocean, { hull, speed, heading });
  const encounter = omega + wavenumber * speed * Math.cos(from);
  run(ocean, Math.max(12 * ship.hydrostatics.rollPeriod * Math.abs(Math.sin(from)), 10 * ship.hydrostatics.heavePeriod, 60));

  const sums = Object.fromEntries(["wave", "heave", "pitch", "roll", "surge", "sway"].map((motion) => [motion, [0, 0]]));
  const samples = 4 * 40;
  for (let sample = 0; sample < samples; sample++) {
    ocean.step((2 * Math.PI) / Math.abs(encounter) / 40);
    const travelled = speed * ocean.time;
    for (const [motion, sum] of Object.entries(sums)) {
      const value = motion === "wave" ? ocean.getHeightAt(travelled * Math.sin(heading), travelled * Math.cos(heading)) : ship[motion];
      sum[0] += (2 * value * Math.cos(encounter * ocean.time)) / samples;
      sum[1] -= (2 * value * Math.sin(encounter * ocean.time)) / samples;
    }
  }
  ocean.getScene().dispose();
  const [waveRe, waveIm] = sums.wave;
  const relative = ([re, im]) => ({ gain: Math.hypot(re, im) / amplitude, lead: Math.atan2(im * waveRe - re * waveIm, re * waveRe + im * waveIm) });
  return { wavenumber, ...Object.fromEntries(Object.entries(sums).map(([motion, sum]) => [motion, relative(sum)])) };
}
