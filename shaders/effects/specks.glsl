// What drifts in the water: specks everywhere, and bubbles under whitecaps and wakes. The gains are by eye.

uniform float oceanSpeckCount;
uniform vec3 oceanSpeckDrift; // How far the current has carried them, less whole multiples of 64 m.
uniform float oceanSpeckCycles; // Of a bubble's rise, less whole numbers.

// In metres: how deep the bubbles of a breaking crest start.
const float OCEAN_PLUME_DEPTH = 3.5;
// A lens that is focused far off blurs a near point to a disc of this radius, in metres.
const float OCEAN_APERTURE = 0.006;

OceanSpriteCorner oceanSpeck(vec3 vertex, int instance) {
  int number = oceanSpriteNumber(vertex, instance);
  vec4 random = oceanRandoms(number);
  vec4 traits = oceanRandoms(-number - 9);
  bool isBubble = (number & 7) != 0;
  float width = isBubble ? 8.0 : 4.0;
  vec3 sway = 0.06 * sin(OCEAN_TURN * (oceanSpeckCycles + traits.xyz));
  vec4 placed = oceanBeforeEye(width * random.xyz + oceanSpeckDrift + sway, width);
  vec3 centre = placed.xyz;
  float radius = 0.001 + 0.003 * traits.w * traits.w * traits.w;
  float opacity = 0.6 * traits.y * placed.w * step(centre.y, oceanLevelAtEye);
  if (isBubble) {
    vec2 foamUv = oceanTileStep(OCEAN_FOAM_AXIS, centre.xz + oceanWarp(centre.xz)) + oceanFoamOrigin;
    vec2 whitecap = oceanWhitecapGain * oceanWhitecaps(foamUv, OceanTaps(vec2(0.0), 0.0, 1)).xy;
    // Wisps of them are left anywhere. Their depth is from the surface, so only the box's upright sides bound them.
    float plume = 1.25 * textureLod(oceanNoise, (centre.xz - oceanSpeckDrift.xz) / 16.0, 3.0).b;
    float aeration = max(max(whitecap.x, whitecap.y * whitecap.y), oceanAeration(centre.xz));
    opacity = oceanSaturate(5.0 * (aeration + (oceanIsInland ? 0.0 : plume * plume * plume * plume) - random.w));
    opacity *= (0.25 + 0.75 * traits.y) * oceanBeforeEye(vec3(centre.x, oceanEye.y - 0.42 * width * oceanViewAxis.y, centre.z), width).w;
    if (opacity > 0.0) {
      float risen = fract(oceanSpeckCycles + random.y);
      centre.y = oceanSurfaceAt(centre.xz) - OCEAN_PLUME_DEPTH * (1.0 - risen) * (0.15 + traits.x * traits.x);
      opacity *= oceanSaturate(8.0 * min(risen, 1.0 - risen));
      radius *= 2.8;
    }
  }
  vec3 fromEye = centre - oceanEye;
  float range = length(fromEye);
  if (float(number) >= oceanSpeckCount || opacity <= 0.0) {
    return oceanNoSprite();
  }
  float blurred = max(radius, OCEAN_APERTURE);
  vec4 corner = oceanStreakCorner(centre, vec3(0.0), blurred, vertex.xy);
  vec3 transmittance = exp(-oceanExtinction() * range - 0.6 * oceanWaterAttenuation * max(oceanLevelAtEye - centre.y, 0.0));
  float gain = 0.7 + 0.6 * oceanSunBeam * oceanPhase(dot(fromEye / range, oceanSunInWater()), 0.5);
  vec3 color = gain * oceanDaylightInWater() * transmittance + oceanInScattering(fromEye / range, range, 0.0);
  opacity *= sqrt(corner.w * radius / blurred);
  return OceanSpriteCorner(corner.xyz, vec4(vertex.xy, 0.0, 0.0), vec4(color, opacity), vec4(0.0));
}
