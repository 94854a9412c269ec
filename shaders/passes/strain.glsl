// The derivatives of one band's displacement, in world axes.

uniform vec4 oceanBandAxes[4]; // xy: the tile's u axis, in texels per metre. z: the scale that fits its slope into a byte. w: likewise its strain.

struct OceanStrain {
  vec2 slope;
  vec3 strain; // xx, zz and xz.
};

OceanStrain oceanBandStrain(vec2 uv, int band) {
  OceanSpline tile = oceanReadTile(oceanAtlas, 64.0 * uv, 64 * band, 63);
  vec2 axis = oceanBandAxes[band].xy;
  vec4 byX = tile.byU * axis.x - tile.byV * axis.y;
  vec4 byZ = tile.byU * axis.y + tile.byV * axis.x;
  return OceanStrain(vec2(byX.z, byZ.z), vec3(byX.x, byZ.y, 0.5 * (byX.y + byZ.x)));
}
