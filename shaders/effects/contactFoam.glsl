// Foam where a mesh meets the water, from how near the scene comes to the surface round a pixel.

uniform float oceanContactWidth; // In metres.
uniform float oceanContactStrength;

// What is well under the surface raises no foam, however near it is.
float oceanGap(vec3 position, vec3 offset) {
  vec3 gap = offset + oceanToScene(position + offset).xyz;
  return length(vec3(gap.xz, max(gap.y, -3.0 * gap.y)));
}

float oceanFoamRoundMeshes(OceanPixel pixel, vec3 position) {
  // A material that gives no position gets none.
  if (!oceanHasViewMaps || dot(position, position) == 0.0) {
    return 0.0;
  }
  // Sea space's origin moves in steps of 64 m, so the pattern repeats within that.
  vec4 noise = textureLod(oceanNoise, pixel.rest / 32.0 + oceanCausticDrift, 1.0);
  float width = oceanContactWidth * (0.45 + 0.7 * noise.b + 0.4 * noise.g);
  vec2 view = normalize(position.xz - oceanEye.xz + 1e-4) * (0.6 * width);
  vec3 side = vec3(view.y, 0.0, -view.x);
  vec3 ahead = vec3(view.x, 0.0, view.y);
  float gap = min(oceanGap(position, vec3(0.0)), min(oceanGap(position, side), oceanGap(position, -side)));
  gap = min(gap, min(oceanGap(position, ahead), oceanGap(position, -ahead)));
  float near = oceanSaturate(1.0 - gap / width);
  // Water slaps a hull in patches, and an even ring would look painted on.
  float patches = 0.66 + 0.34 * smoothstep(0.25, 0.75, textureLod(oceanNoise, pixel.rest / 8.0 - 2.0 * oceanCausticDrift, 1.0).a);
  // A surf zone makes its own foam on its bed.
  float strength = oceanContactStrength;
#ifdef OCEAN_INLAND
  // Still water makes none.
  strength *= oceanSaturate(0.7 * pixel.layers.cascadeGains.x * length(oceanCascadeSlopes) / 0.1 + 0.5 * length(pixel.layers.flow) - 0.45);
#endif
  return strength * patches * near * (0.45 + 0.55 * near) * smoothstep(0.3, 0.8, pixel.layers.thickness);
}
