// The twin of frame.glsl. Edit that file, then run "npm run twins".
// Where the camera is, and the weather that every shader sees.

uniform oceanOrigin: vec4f; // xy: world x and z of sea space's origin. z: still-water level. w: standard deviation of the surface.
uniform oceanEye: vec4f; // xyz: the camera in sea space. w: 1 for an orthographic camera.
uniform oceanViewAxis: vec4f; // xyz: from the scene towards the camera, along its axis.

const OCEAN_PI: f32 = 3.14159265;
const OCEAN_TURN: f32 = 6.28318531;

fn oceanSaturate(value: f32) -> f32 {
  return clamp(value, 0.0, 1.0);
}

fn oceanToEye(place: vec3f) -> vec3f {
  return normalize(mix(uniforms.oceanEye.xyz - place, uniforms.oceanViewAxis.xyz, uniforms.oceanEye.w));
}
