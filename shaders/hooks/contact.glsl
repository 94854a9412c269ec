// OceanEffects replaces this with the share under foam where a mesh meets the water.
float oceanContact(OceanPixel pixel, vec3 place) {
  return 0.0;
}
