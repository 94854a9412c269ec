// The twin of lamps.glsl. Edit that file, then run "npm run twins".
// Point and spot lights.

// Three vectors each. Position, and 1 over its range. Colour, and 1 for inverse-square falloff. A spot's axis, and the cosine of its edge.
uniform oceanLamps: array<vec4f, 24>;
uniform oceanLampCount: vec4f;

// What a white surface that faces the lamp would show.
fn oceanLampShine(lamp: i32, toLamp: vec3f, range: f32) -> vec3f {
  var color: vec4f = uniforms.oceanLamps[3 * lamp + 1];
  var cone: vec4f = uniforms.oceanLamps[3 * lamp + 2];
  var falloff: f32 = oceanSaturate(1.0 - range * uniforms.oceanLamps[3 * lamp].w) / mix(1.0, OCEAN_PI * range * range, color.w);
  return color.rgb * (falloff * oceanSmoothstep1(cone.w, mix(cone.w, 1.0, 0.8), -dot(toLamp, cone.xyz)));
}

fn oceanLampLight(place: vec3f) -> vec3f {
  var light: vec3f = vec3f(0.0);
  for (var lamp: i32 = 0; lamp < i32(uniforms.oceanLampCount.x); lamp++) {
    var offset: vec3f = uniforms.oceanLamps[3 * lamp].xyz - place;
    var range: f32 = length(offset) + 1e-3;
    light += oceanLampShine(lamp, offset / range, range) * (0.1 + 0.9 * abs(offset.y) / range);
  }
  return light;
}
