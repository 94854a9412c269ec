// The twin of frame.glsl. Edit that file, then run "npm run twins".
// Where the camera is, and the weather that every shader sees.

uniform oceanOrigin: vec4f; // xy: world x and z of sea space's origin. z: still-water level. w: standard deviation of the surface.
uniform oceanEye: vec4f; // xyz: the camera in sea space. w: 1 for an orthographic camera.
uniform oceanViewAxis: vec4f; // xyz: from the scene towards the camera, along its axis.
uniform oceanSightLine: vec4f; // The line from the eye to a place is the place times w, less xyz.

const OCEAN_PI: f32 = 3.14159265;
const OCEAN_TURN: f32 = 6.28318531;

fn oceanSaturate(value: f32) -> f32 {
  return oceanClamp1(value, 0.0, 1.0);
}

// An orthographic camera is as good as touching everything, along its axis.
fn oceanFromEye(place: vec3f) -> vec3f {
  var line: vec4f = uniforms.oceanSightLine;
  return place * line.w - line.xyz;
}

fn oceanToEye(place: vec3f) -> vec3f {
  return -normalize(oceanFromEye(place));
}
