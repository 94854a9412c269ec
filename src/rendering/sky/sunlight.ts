import type { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import type { Light } from "@babylonjs/core/Lights/light.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { ShaderInputs } from "../../blocks/linking/shaderInputs.js";
import { clamp, smoothstep } from "../../model/math.js";
import type { Appearance, LightUnits } from "../appearance.js";
import { directionToLight, findSun } from "./sceneSky.js";
import type { Sky } from "./sky.js";

/** Koschmieder's law: contrast falls to 2 % at the limit of visibility. */
const EXTINCTION_AT_VISIBILITY = 3.9;
/** The share of the sun that a full overcast of the built-in sky takes. */
const OVERCAST_LOSS = 0.8;
/** The share of the sun that is lost in the shadow of one of its clouds. */
const CLOUD_SHADE = 0.85;
const FULL_SUN_SINE = 0.4;
const TWILIGHT_SINE = 0.04;
const DEFAULT_SUNLIGHT = { r: 1, g: 0.95, b: 0.86 };
const toLight = /* @__PURE__ */ new Vector3();

/** The built-in sky brings a sun of its own. */
export function directionToSun(sun: DirectionalLight | null, result: Vector3): Vector3 {
  return sun ? directionToLight(sun, result) : result.set(0.42, 0.56, 0.72).normalize();
}

/**
 * What a white surface shows when it faces a light. A PBRMaterial divides the intensity by π, and a StandardMaterial does not.
 * "auto" takes up to 1 as the second does and from π as the first does, so either kind of scene's full sun is white.
 */
export function brightnessOf(intensity: number, units: LightUnits): number {
  if (units === "auto") return Math.max(intensity / Math.PI, Math.min(intensity, 1));
  return units === "pbr" ? intensity / Math.PI : intensity;
}

/**
 * How strongly the built-in sky is lit, by a sun or a moon whose elevation has this sine. Many games dim their sun as it sinks,
 * which the sky does by itself, so that much dimming is not counted. A sun that has set leaves its twilight, whatever its intensity.
 */
export function skyStrengthOf(sun: DirectionalLight | null, sine: number, units: LightUnits): number {
  const brightness = sun ? brightnessOf(sun.isEnabled() ? sun.intensity : 0, units) : 1;
  const atHeight = Math.min(brightness / clamp(sine / FULL_SUN_SINE, 1e-3, 1), Math.max(brightness, 1));
  return Math.max(atHeight, 1 - smoothstep(0, TWILIGHT_SINE, sine));
}

/** Per metre. Rain's part is for Marshall and Palmer's (1948) sizes of drop, each of which takes twice its own area out of a beam. */
export function extinctionOf({ visibility, rain }: Pick<Appearance, "visibility" | "rain">): number {
  return EXTINCTION_AT_VISIBILITY / visibility + 3.65e-4 * rain ** 0.63;
}

export function setSunlight(
  inputs: ShaderInputs,
  sun: DirectionalLight | null,
  lights: readonly Light[],
  sky: Sky,
  appearance: Appearance,
): void {
  const { x, y, z } = directionToSun(sun, toLight);
  // The built-in sky's clouds dim any sun. Another sky with no light has no sun.
  const overcast = sky.isBuiltIn ? smoothstep(0.55, 0.95, appearance.cloudCover) : 0;
  const units = appearance.lightUnits === "auto" && sky.atmosphere?.isLinearSpaceLight ? "pbr" : appearance.lightUnits;
  const clear = sun ? brightnessOf(sun.isEnabled() ? sun.intensity : 0, units) : sky.cube ? 0 : 1;
  const brightness = clear * (1 - OVERCAST_LOSS * overcast) * smoothstep(-0.03, 0.01, y);
  const { r, g, b } = sun?.diffuse ?? DEFAULT_SUNLIGHT;
  inputs.set("oceanSunDirection", x, y, z);
  inputs.set("oceanSunColor", r * brightness, g * brightness, b * brightness);
  inputs.set("oceanSkyStrength", sky.isBuiltIn ? skyStrengthOf(sun, y, units) : 1);
  inputs.set("oceanSunBeam", 1 - overcast);
  inputs.set("oceanHazeExtinction", extinctionOf(appearance));
  inputs.set("oceanCloudCover", appearance.cloudCover);

  const seaSun = findSun(lights, true);
  const color = seaSun?.diffuse ?? sun?.diffuse ?? DEFAULT_SUNLIGHT;
  const seaBrightness = seaSun ? brightnessOf(seaSun.intensity, appearance.lightUnits) : brightness;
  if (seaSun) directionToLight(seaSun, toLight);
  inputs.set("oceanSeaSunDirection", toLight.x, toLight.y, toLight.z);
  inputs.set("oceanSeaSunColor", color.r * seaBrightness, color.g * seaBrightness, color.b * seaBrightness);
  inputs.set("oceanCloudShade", sky.isShown && !seaSun && appearance.cloudCover > 0 ? CLOUD_SHADE * (1 - overcast) : 0);
  inputs.set("oceanSeaSunBeam", seaSun ? 1 : 1 - overcast);
}
