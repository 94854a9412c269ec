// The twin of strain.glsl. Edit that file, then run "npm run twins".
// The derivatives of one band's displacement, in world axes.

uniform oceanBandAxes: array<vec4f, 4>; // xy: the tile's u axis, in texels per metre. z: the scale that fits its slope into a byte. w: likewise its strain.

struct OceanStrain {
  slope: vec2f,
  strain: vec3f, // xx, zz and xz.
}

fn oceanBandStrain(uv: vec2f, band: i32) -> OceanStrain {
  var tile: OceanSpline = oceanReadTile(oceanAtlas, 64.0 * uv, 64 * band, 63);
  var axis: vec2f = uniforms.oceanBandAxes[band].xy;
  var byX: vec4f = tile.byU * axis.x - tile.byV * axis.y;
  var byZ: vec4f = tile.byU * axis.y + tile.byV * axis.x;
  return OceanStrain(vec2f(byX.z, byZ.z), vec3f(byX.x, byZ.y, 0.5 * (byX.y + byZ.x)));
}
