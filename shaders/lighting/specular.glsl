// A light's reflection from normally distributed slopes (Cox and Munk 1954), as a microfacet BRDF (Cook and Torrance 1982).

// The light's own width is the least blur.
const float OCEAN_LIGHT_VARIANCE = 0.0002;
// Slopes are held finite where a vector nears the horizontal.
const float OCEAN_LEAST_UPRIGHT = 0.05;

// How far the surface's slope is from the one that would mirror the light.
vec2 oceanSlopeMiss(vec3 halfway, vec3 normal) {
  return halfway.xz / max(halfway.y, OCEAN_LEAST_UPRIGHT) - normal.xz / max(normal.y, OCEAN_LEAST_UPRIGHT);
}

// The Beckmann distribution, times π.
float oceanBeckmann(vec2 miss, float variance, float halfwayUp) {
  float upright = max(halfwayUp, OCEAN_LEAST_UPRIGHT);
  float square = upright * upright;
  return exp(-dot(miss, miss) / variance) / (variance * square * square);
}

// Smith's (1967) masking and shadowing, over the cosine to the eye. Each cosine is raised by its limit at the horizon.
float oceanMasking(float viewCosine, float lightCosine, float slopeVariance) {
  float atHorizon = 0.28 * sqrt(slopeVariance) + 0.004;
  return lightCosine / ((lightCosine + atHorizon) * (max(viewCosine, 0.0) + atHorizon + 0.01));
}

// The radiance for a light of colour 1. `spread` is the variance that blurs its image, and `slopeVariance` that of the waves which mask.
float oceanSpecular(vec3 toEye, vec3 toLight, vec3 normal, vec2 miss, float spread, float slopeVariance) {
  vec3 halfway = normalize(toEye + toLight);
  float distribution = oceanBeckmann(miss, spread + OCEAN_LIGHT_VARIANCE, halfway.y);
  return 0.25 * oceanFresnel(dot(halfway, toEye)) * distribution * oceanMasking(dot(normal, toEye), max(toLight.y, 0.0), slopeVariance);
}

// A tighter highlight than the true one passes for sparks near the camera.
float oceanTightSpread(float slopeVariance, float footprint) {
  return slopeVariance * min(0.25 + 0.2 * footprint, 1.0);
}
