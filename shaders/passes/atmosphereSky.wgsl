// The twin of atmosphereSky.glsl. Edit that file, then run "npm run twins".
// Fills the sky map from the sky-view table of Babylon's atmosphere add-on: bearing from the sun across, and the root of the height up its top half.

var oceanAtmosphere: texture_2d<f32>;
var oceanAtmosphereSampler: sampler;

fn oceanPass(uv: vec2f) -> vec4f {
  var direction: vec3f = oceanSkyDirection(uv);
  var towardsSun: f32 = dot(normalize(direction.xz + 1e-6), normalize(uniforms.oceanSunDirection.xz + 1e-6));
  var place: vec2f = 0.5 + 0.496 * vec2f(-towardsSun, sqrt(oceanMax1(direction.y, 0.002)));
  return vec4f(textureSampleLevel(oceanAtmosphere, oceanAtmosphereSampler, place, 0.0).rgb, 1.0);
}
