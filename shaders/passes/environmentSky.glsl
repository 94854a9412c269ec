// Fills the sky map from a cube texture.

uniform samplerCube oceanEnvironment;
uniform vec4 oceanEnvironmentAxes[3]; // Columns of the matrix from world directions to the cube's.
uniform vec4 oceanEnvironmentCoding; // x: gamma. y: 1 for RGBD. z: intensity.

vec4 oceanPass(vec2 uv) {
  vec3 world = oceanSkyDirection(uv);
  // Many skies have ground or water just below their horizon.
  float up = max(world.y, 0.012);
  vec3 direction = oceanEnvironmentAxes[0].xyz * world.x + oceanEnvironmentAxes[1].xyz * up + oceanEnvironmentAxes[2].xyz * world.z;
  vec4 stored = textureLod(oceanEnvironment, direction, 0.0);
  vec3 color = pow(max(stored.rgb, vec3(0.0)), vec3(oceanEnvironmentCoding.x)) / mix(1.0, max(stored.a, 0.004), oceanEnvironmentCoding.y);
  return vec4(min(color * oceanEnvironmentCoding.z, vec3(200.0)), 1.0);
}
