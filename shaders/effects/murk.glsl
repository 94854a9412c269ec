// What the water does to a view from inside it.

uniform sampler2D oceanFacingMap; // See facing.glsl.

// A ray starts in the water if it meets the sea from below, or never meets it and heads down.
float oceanIsWet(vec2 uv, vec3 direction) {
  vec4 facing = textureLod(oceanFacingMap, uv, 0.0);
  return max(facing.r + (1.0 - facing.a) * step(direction.y, 0.0), oceanEffectView.y - 1.0);
}

vec3 oceanDaylightInWater() {
  return oceanAmbientLight() + oceanSunColor.rgb * max(oceanSunDirection.y, 0.0);
}

// What a beam loses in a metre. Scattering adds to it, and an eye that has adapted to the water's colour takes a quarter off.
vec3 oceanBeamLoss() {
  return 0.75 * oceanWaterAttenuation.rgb + 0.022;
}

// The glow of `range` metres of water along a direction, from a depth. Daylight fades with depth along the way.
vec3 oceanGlow(vec3 direction, float range, float depth) {
  vec3 fading = 0.6 * oceanWaterAttenuation.rgb;
  vec3 loss = oceanBeamLoss() - fading * direction.y;
  // Water scatters mostly forwards, so it is brightest upwards and towards the sun. The gains are by eye.
  float towardsSun = 0.5 + 0.5 * dot(direction, oceanSunInWater());
  float scatter = 2.5 + 1.5 * direction.y + 2.5 * towardsSun * towardsSun * towardsSun;
  vec3 source = oceanWaterAlbedo.rgb * oceanDaylightInWater() * (scatter + vec3(0.0, 0.8, 0.0));
  return source * exp(-fading * depth) * (1.0 - exp(-loss * range)) * min(oceanBeamLoss() / loss, vec3(1.6));
}

// Shafts of sunlight: a gain on the glow, from the pattern on the surface over the nearest part of a ray.
float oceanShafts(vec3 direction, float range) {
  float stride = min(range, 20.0) / 6.0;
  float jitter = fract(52.98 * fract(dot(oceanOnScreen(direction) * oceanSceneSize.xy, vec2(0.06711, 0.00584))));
  float sum = 0.0;
  for (int i = 0; i < 6; i++) {
    vec2 entry = oceanSunEntry(oceanEye.xyz + direction * (stride * (float(i) + jitter)));
    sum += (textureLod(oceanNoise, entry / 64.0 + oceanCaustics.xy, 2.5).g - 0.5) * (1.0 - 0.12 * float(i));
  }
  return 1.0 + 0.45 * oceanCaustics.z * sum;
}

// A colour seen through `range` metres of water.
vec3 oceanThroughWater(vec3 color, vec3 direction, float range) {
  float depth = max(oceanEffectView.w - oceanEye.y, 0.0);
  return color * exp(-oceanBeamLoss() * range) + oceanGlow(direction, range, depth) * oceanShafts(direction, range);
}
