// The twin of environmentSky.glsl. Edit that file, then run "npm run twins".
// Fills the sky map from a cube texture.

var oceanEnvironment: texture_cube<f32>;
var oceanEnvironmentSampler: sampler;
uniform oceanEnvironmentAxes: array<vec4f, 3>; // Columns of the matrix from world directions to the cube's.
uniform oceanEnvironmentCoding: vec4f; // x: gamma. y: 1 for RGBD. z: intensity.

fn oceanPass(uv: vec2f) -> vec4f {
  var world: vec3f = oceanSkyDirection(uv);
  // Many skies have ground or water just below their horizon.
  var up: f32 = oceanMax1(world.y, 0.012);
  var direction: vec3f = uniforms.oceanEnvironmentAxes[0].xyz * world.x + uniforms.oceanEnvironmentAxes[1].xyz * up + uniforms.oceanEnvironmentAxes[2].xyz * world.z;
  var stored: vec4f = textureSampleLevel(oceanEnvironment, oceanEnvironmentSampler, direction, 0.0);
  var color: vec3f = pow(oceanMax3(stored.rgb, vec3f(0.0)), vec3f(uniforms.oceanEnvironmentCoding.x)) / mix(1.0, oceanMax1(stored.a, 0.004), uniforms.oceanEnvironmentCoding.y);
  return vec4f(oceanMin3(color * uniforms.oceanEnvironmentCoding.z, vec3f(200.0)), 1.0);
}
