// Where the camera is, and the weather that every shader sees.

uniform vec4 oceanOrigin; // xy: world x and z of sea space's origin. z: still-water level. w: standard deviation of the surface.
uniform vec4 oceanEye; // xyz: the camera in sea space. w: 1 for an orthographic camera.
uniform vec4 oceanViewAxis; // xyz: from the scene towards the camera, along its axis.
uniform vec4 oceanSightLine; // The line from the eye to a place is the place times w, less xyz.

const float OCEAN_PI = 3.14159265;
const float OCEAN_TURN = 6.28318531;

float oceanSaturate(float value) {
  return clamp(value, 0.0, 1.0);
}

// An orthographic camera is as good as touching everything, along its axis.
vec3 oceanFromEye(vec3 place) {
  vec4 line = oceanSightLine;
  return place * line.w - line.xyz;
}

vec3 oceanToEye(vec3 place) {
  return -normalize(oceanFromEye(place));
}
