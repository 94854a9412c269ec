import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import type { ShaderInputs } from "../../blocks/linking/shaderInputs.js";
import { fraction } from "../../model/math.js";

/** The width of the clouds' pattern, in metres. */
export const CLOUD_TILE = 14_000;
/** From this height of the eye, in metres, the clouds are drawn over the sea. Any lower, the game's meshes would show through them. */
export const CLOUDS_BELOW_FROM = 2600;
export const OVER_CLOUDS: ShaderFeature = { switches: ["OCEAN_OVER_CLOUDS"] };
/** In metres a second. */
const DRIFT_X = 4;
const DRIFT_Z = -5;

/** `origin` is where the shaders' positions are taken from, in the world. */
export function setCloudOrigin(inputs: ShaderInputs, origin: { originX: number; originZ: number }, clock: { time: number }): void {
  const uv = inputs.components("oceanCloudOrigin");
  uv[0] = fraction(0.31 + (origin.originX + DRIFT_X * clock.time) / CLOUD_TILE);
  uv[1] = fraction(0.12 + (origin.originZ + DRIFT_Z * clock.time) / CLOUD_TILE);
}
