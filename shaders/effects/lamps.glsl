// Point and spot lights.

uniform int oceanLampCount;
uniform vec3 oceanLampPositions[8];
uniform vec3 oceanLampColors[8];
uniform vec3 oceanLampAxes[8];
// x: 1 over its range. y: 1 for inverse-square falloff. z: the cosine of a spot's edge, or less than -1.
uniform vec3 oceanLampFalloffs[8];

struct OceanLamplight {
  vec3 direction;
  vec3 color;
};

OceanLamplight oceanLamplightAt(int lamp, vec3 position) {
  vec3 offset = oceanLampPositions[lamp] - position;
  float range = length(offset) + 1e-3;
  vec3 toLamp = offset / range;
  vec3 falloff = oceanLampFalloffs[lamp];
  float reached = oceanSaturate(1.0 - range * falloff.x) / mix(1.0, OCEAN_PI * range * range, falloff.y);
  float inCone = smoothstep(falloff.z, mix(falloff.z, 1.0, 0.8), -dot(toLamp, oceanLampAxes[lamp]));
  return OceanLamplight(toLamp, oceanLampColors[lamp] * (reached * inCone));
}

vec3 oceanLightOfLamps(vec3 position) {
  vec3 sum = vec3(0.0);
  for (int lamp = 0; lamp < oceanLampCount; lamp++) {
    OceanLamplight light = oceanLamplightAt(lamp, position);
    sum += light.color * (0.1 + 0.9 * abs(light.direction.y));
  }
  return sum;
}

vec3 oceanGlitterOfLamps(OceanSight sight, vec3 normal, float slopeVariance, float footprint) {
  float spread = oceanTightSpread(slopeVariance, footprint);
  vec3 sum = vec3(0.0);
  for (int lamp = 0; lamp < oceanLampCount; lamp++) {
    OceanLamplight light = oceanLamplightAt(lamp, sight.position);
    vec2 miss = oceanSlopeMiss(normalize(sight.toEye + light.direction), normal);
    sum += light.color * oceanSpecular(sight.toEye, light.direction, normal, miss, spread, slopeVariance);
  }
  return sum;
}
