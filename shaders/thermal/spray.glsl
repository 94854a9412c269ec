// How much of a particle's square is water.

uniform sampler2D oceanThermalSprites;

struct OceanSprayCover {
  float alpha;
};

// `sprite` holds the UV in the sheet of sprites, and the particle's opacity.
OceanSprayCover oceanSprayCover(vec3 sprite) {
  return OceanSprayCover(sprite.z * texture(oceanThermalSprites, sprite.xy).a);
}
