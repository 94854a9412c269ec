// The light of white water on the CPU, for particles. shaders/lighting/whiteWater.glsl takes the same gains.
import type { ShaderInputs } from "../blocks/linking/shaderInputs.js";
import { smoothstep } from "../model/math.js";

/** Foam is lit by bright water round it as well as by the sky, and sends back most of the sun. */
export const WHITE_WATER_SKY_GAIN = 1.25;
export const WHITE_WATER_SUN_GAIN = 0.75;

/** In metres a second. The Beaufort scale has "some spray" from force 6. */
export const LEAST_SPINDRIFT_WIND = 10.5;
/** Close to the water, the wind is this share of that at 10 m. */
export const LOW_WIND = 0.7;

/** The sky's light on a clear day and under full cloud, in linear colour. The sky itself is on the GPU alone. */
const CLEAR_SKY = [0.27, 0.35, 0.48];
const OVERCAST_SKY = [0.34, 0.35, 0.38];
const NIGHT_SHARE = 0.02;
/** A drop is lit from whichever side the sun is. */
const SUNLIT_SHARE = 0.96;

/** Puts the gamma-space colour of spray in `result`. It is white until an ocean has set its sun. */
export function findSprayColor(inputs: ShaderInputs | undefined, result: { r: number; g: number; b: number }): void {
  const toSun = inputs?.components("oceanSunDirection");
  if (!inputs || !toSun || toSun[0] ** 2 + toSun[1] ** 2 + toSun[2] ** 2 === 0) return void (result.r = result.g = result.b = 1);
  const sun = inputs.components("oceanSunColor");
  const cloud = 1 - inputs.components("oceanSunBeam")[0];
  const daylight = NIGHT_SHARE + (1 - NIGHT_SHARE) * smoothstep(-0.1, 0.45, toSun[1]) * inputs.components("oceanSkyStrength")[0];
  const ceiling = inputs.components("oceanIsHighRange")[0] ? Infinity : 1;
  for (let channel = 0; channel < 3; channel++) {
    const sky = daylight * (CLEAR_SKY[channel] + cloud * (OVERCAST_SKY[channel] - CLEAR_SKY[channel]));
    const gamma = Math.min(WHITE_WATER_SKY_GAIN * sky + WHITE_WATER_SUN_GAIN * SUNLIT_SHARE * sun[channel], ceiling) ** (1 / 2.2);
    if (channel === 0) result.r = gamma;
    else if (channel === 1) result.g = gamma;
    else result.b = gamma;
  }
}
