// One band's strain, for the foam's history.

uniform vec4 oceanPassBand; // x: which.

vec4 oceanPass(vec2 uv) {
  int band = int(oceanPassBand.x);
  return vec4(128.0 / 255.0 + oceanBandAxes[band].w * oceanBandStrain(uv, band).strain, 1.0);
}
