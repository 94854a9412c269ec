// Fills the sharp map of the sky, from one of three sources.

// The direction that this texel shows. The corners repeat the horizon, so that mip levels do not darken it.
vec3 oceanTexelDirection() {
  vec2 plane = (oceanPassUv - 0.5) / OCEAN_HORIZON_RADIUS;
  vec2 disc = plane / max(length(plane), 1.0);
  float square = dot(disc, disc);
  return vec3(2.0 * disc.x, 1.0 - square, 2.0 * disc.y) / (1.0 + square);
}

vec4 oceanBuiltInSkyPass() {
  return vec4(oceanDaylight(oceanTexelDirection()).rgb, 1.0);
}

// The sky-view table of Babylon's atmosphere add-on: bearing from the sun across, and the root of the height up its top half.
uniform sampler2D oceanAtmosphere;

vec4 oceanAtmospherePass() {
  vec3 direction = oceanTexelDirection();
  float towardsSun = dot(normalize(direction.xz + 1e-6), normalize(oceanSunDirection.xz + 1e-6));
  vec2 uv = 0.5 + 0.496 * vec2(-towardsSun, sqrt(max(direction.y, 0.002)));
  return vec4(textureLod(oceanAtmosphere, uv, 0.0).rgb, 1.0);
}

uniform samplerCube oceanEnvironment;
uniform mat4 oceanEnvironmentMatrix; // From world directions to the cube's.
uniform float oceanEnvironmentGamma;
uniform bool oceanEnvironmentIsRgbd;
uniform float oceanEnvironmentIntensity;

// Many skies have ground or water just below their horizon.
const float OCEAN_LOWEST_SKY = 0.012;
// A photograph's sun would otherwise flood the blurred map.
const float OCEAN_BRIGHTEST_SKY = 200.0;

vec4 oceanEnvironmentPass() {
  vec3 direction = oceanTexelDirection();
  direction.y = max(direction.y, OCEAN_LOWEST_SKY);
  vec4 stored = textureLod(oceanEnvironment, mat3(oceanEnvironmentMatrix) * direction, 0.0);
  vec3 color = pow(max(stored.rgb, 0.0), vec3(oceanEnvironmentGamma)) / (oceanEnvironmentIsRgbd ? max(stored.a, 0.004) : 1.0);
  return vec4(min(color * oceanEnvironmentIntensity, OCEAN_BRIGHTEST_SKY), 1.0);
}
