// The thermal view's laws, worked out another way than in its shaders: by Snell's law in complex numbers, and a fine sum over both slopes.

const WATER_INDEX = [1.218, 0.0508];

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const over = (top, [c, d]) => times(top, [c, -d]).map((part) => part / (c * c + d * d));
const root = ([a, b]) => [Math.cos, Math.sin].map((part) => Math.hypot(a, b) ** 0.5 * part(Math.atan2(b, a) / 2));
const mismatch = ([a, b], [c, d]) => ((a - c) ** 2 + (b - d) ** 2) / ((a + c) ** 2 + (b + d) ** 2);

export function emissivity(cosine) {
  const sine = over([Math.sqrt(1 - cosine ** 2), 0], WATER_INDEX);
  const [real, imaginary] = times(sine, sine);
  const refracted = root([1 - real, -imaginary]);
  return 1 - (mismatch([cosine, 0], times(WATER_INDEX, refracted)) + mismatch(times(WATER_INDEX, [cosine, 0]), refracted)) / 2;
}

/** hc / k is 14,388 µm K. */
export const radiance = (celsius) => 1 / Math.expm1(14_388 / 10 / (celsius + 273.15));
export const reading = (radiance) => 14_388 / 10 / Math.log1p(1 / radiance) - 273.15;

export function sky({ airTemperature, skyTemperature }, up) {
  return radiance(airTemperature) * (1 - (1 - radiance(skyTemperature) / radiance(airTemperature)) ** (up ** -0.6));
}

/** What a sea of normally distributed slopes reads from so many degrees above it. */
export function seaReading(climate, dip, slopeVariance) {
  const [level, up] = [Math.cos, Math.sin].map((part) => part((dip * Math.PI) / 180));
  const water = radiance(climate.waterTemperature);
  let [sum, weights] = [0, 0];
  for (let along = -4; along <= 4; along += 0.05) {
    for (let across = -4; across <= 4; across += 0.25) {
      const [x, z] = [along, across].map((deviations) => deviations * Math.sqrt(slopeVariance / 2));
      const shown = Math.max(up + x * level, 0);
      const cosine = Math.min(shown / Math.hypot(x, 1, z), 1);
      const rise = (2 * cosine) / Math.hypot(x, 1, z) - up;
      const mirrored = rise >= 0 ? sky(climate, rise) : water + (1 - emissivity(-rise)) * (sky(climate, -rise) - water);
      const weight = shown * Math.exp(-(along ** 2 + across ** 2) / 2);
      sum += weight * (mirrored + emissivity(cosine) * (water - mirrored));
      weights += weight;
    }
  }
  return reading(sum / weights);
}
