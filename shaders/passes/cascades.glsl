// The derivatives of the cascades' displacement, in world axes: slopes for shading, and strain for the foam's history.

uniform int oceanPassCascade;
uniform vec4 oceanCascadeAxesX; // Each tile's u axis, in texels per metre.
uniform vec4 oceanCascadeAxesZ;
uniform vec4 oceanSlopeScales; // What fits each cascade's slope into a texture's range,
uniform vec4 oceanStrainScales; // and its strain.

struct OceanStrain {
  vec2 slope;
  vec3 strain; // xx, zz and xz.
};

OceanStrain oceanCascadeStrain(int cascade) {
  OceanSpline tile = oceanReadCascade(oceanPassUv, cascade);
  vec2 axis = vec2(oceanCascadeAxesX[cascade], oceanCascadeAxesZ[cascade]);
  vec4 byX = tile.byU * axis.x - tile.byV * axis.y;
  vec4 byZ = tile.byU * axis.y + tile.byV * axis.x;
  return OceanStrain(vec2(byX.z, byZ.z), vec3(byX.x, byZ.y, 0.5 * (byX.y + byZ.x)));
}

// Each cascade is shaded as if it had this many times its strain.
const vec4 OCEAN_CUSP_GAINS;

// Corrected for the horizontal displacement, which steepens the crests.
vec2 oceanStoredSlope(int cascade) {
  OceanStrain wave = oceanCascadeStrain(cascade);
  vec3 strain = OCEAN_CUSP_GAINS[cascade] * wave.strain;
  vec2 diagonal = 1.0 + strain.xy;
  float determinant = max(diagonal.x * diagonal.y - strain.z * strain.z, 0.3);
  return OCEAN_BYTE_ZERO + oceanSlopeScales[cascade] * (wave.slope * diagonal.yx - wave.slope.yx * strain.z) / determinant;
}

// This cascade and the next.
vec4 oceanCascadeSlopesPass() {
  return vec4(oceanStoredSlope(oceanPassCascade), oceanStoredSlope(oceanPassCascade + 1));
}

vec4 oceanStrainPass() {
  return vec4(OCEAN_BYTE_ZERO + oceanStrainScales[oceanPassCascade] * oceanCascadeStrain(oceanPassCascade).strain, 1.0);
}
