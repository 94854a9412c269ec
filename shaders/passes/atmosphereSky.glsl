// Fills the sky map from the sky-view table of Babylon's atmosphere add-on: bearing from the sun across, and the root of the height up its top half.

uniform sampler2D oceanAtmosphere;

vec4 oceanPass(vec2 uv) {
  vec3 direction = oceanSkyDirection(uv);
  float towardsSun = dot(normalize(direction.xz + 1e-6), normalize(oceanSunDirection.xz + 1e-6));
  vec2 place = 0.5 + 0.496 * vec2(-towardsSun, sqrt(max(direction.y, 0.002)));
  return vec4(textureLod(oceanAtmosphere, place, 0.0).rgb, 1.0);
}
