// The twin of spray.glsl. Edit that file, then run "npm run twins".
// How much of a particle's square is water.

var oceanThermalSprites: texture_2d<f32>;
var oceanThermalSpritesSampler: sampler;

struct OceanSprayCover {
  alpha: f32,
}

// `sprite` holds the place in the sheet of sprites, and the particle's opacity.
fn oceanSprayCover(sprite: vec3f) -> OceanSprayCover {
  return OceanSprayCover(sprite.z * textureSample(oceanThermalSprites, oceanThermalSpritesSampler, sprite.xy).a);
}
