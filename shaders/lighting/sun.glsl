// The sun. Every colour in the lighting library is linear, has no upper limit, and is what a white surface would show:
// radiance, or irradiance over π, as in Babylon's PBR materials.

uniform vec3 oceanSunDirection; // Towards it.
uniform vec3 oceanSunColor;
uniform float oceanSunBeam; // The share of its light that clouds let through as a beam.

// The light that shines on the water: a SeaSunLight if there is one, or else the sun.
uniform vec3 oceanSeaSunDirection;
uniform vec3 oceanSeaSunColor;
uniform float oceanSeaSunBeam;

struct OceanLight {
  vec3 direction;
  vec3 color;
  float beam;
};

OceanLight oceanSun() {
  return OceanLight(oceanSunDirection, oceanSunColor, oceanSunBeam);
}

OceanLight oceanSeaSun() {
  return OceanLight(oceanSeaSunDirection, oceanSeaSunColor, oceanSeaSunBeam);
}
