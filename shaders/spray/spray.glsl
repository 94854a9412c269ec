// Spray. Each parcel of thrown water is drawn as one cloud, and near the eye as drops and strands too. The gains are by eye.

// Five texels a parcel, as src/rendering/sprites/spray.ts writes them. The clouds come first, and then the handfuls of drops.
uniform highp sampler2D oceanParcels;
uniform int oceanCloudParcels;
uniform int oceanDropParcels;
uniform vec2 oceanParcelOrigin;

const int OCEAN_PARCELS_PER_ROW = 64;
const int OCEAN_DROPS_PER_PARCEL = 16;
// A drop is drawn over the way that it flies in this many seconds.
const float OCEAN_SPRAY_EXPOSURE = 0.003;
// Of the sky's light, deep in a heap of white water. Much of it has come through the sea.
const vec3 OCEAN_HEAP_SHADE = vec3(0.42, 0.52, 0.47);

struct OceanParcel {
  vec3 position;
  float size;
  vec3 velocity;
  float seconds; // Since it was thrown.
  vec3 tint;
  float seed;
  float age; // 0 to 1.
  float solidity; // 0 for mist, and 1 for a mass of white water.
  float opacity;
  float heaped; // 1 where it is one of many in a burst.
  vec2 level; // Of a river under it, and 1 if there is one.
};

OceanParcel oceanParcel(int index) {
  ivec2 texel = ivec2(5 * (index & (OCEAN_PARCELS_PER_ROW - 1)), index / OCEAN_PARCELS_PER_ROW);
  vec4 place = texelFetch(oceanParcels, texel, 0);
  vec4 motion = texelFetch(oceanParcels, texel + ivec2(1, 0), 0);
  vec4 look = texelFetch(oceanParcels, texel + ivec2(2, 0), 0);
  vec4 state = texelFetch(oceanParcels, texel + ivec2(3, 0), 0);
  vec4 origin = texelFetch(oceanParcels, texel + ivec2(4, 0), 0);
  vec3 position = place.xyz + vec3(oceanParcelOrigin.x, 0.0, oceanParcelOrigin.y);
  float opacity = state.z;
  // The sea's own spray comes from those whitecaps that are drawn.
  if (state.w > 0.0) {
    vec2 rest = origin.xy + oceanParcelOrigin;
    vec2 warp = oceanWarp(rest);
    vec2 foam = textureLod(oceanFoamHistory, oceanTileStep(OCEAN_FOAM_AXIS, rest + warp) + oceanFoamOrigin, 1.5).rg;
    opacity *= smoothstep(0.2, 0.55, max(foam.x, foam.y) * oceanWhitecapGate(textureLod(oceanNoise, oceanGustUv(rest, warp), 0.0).g));
  }
  float heaped = state.y * (1.0 - state.w) * (1.0 - 0.35 * origin.w);
  vec3 tint = oceanToLinear(look.rgb);
  return OceanParcel(position, place.w, motion.xyz, motion.w, tint, look.a, state.x, state.y, opacity, heaped, origin.zw);
}

// Mist and drops send the sun's light forwards, and a mass of white water sends it back.
OceanSpriteCorner oceanLitSpray(OceanParcel parcel, vec3 position, vec4 sprite, float opacity, float clearance) {
  OceanSight sight = oceanSightUnder(oceanSun(), parcel.position);
  float cosine = -dot(sight.toEye, sight.sun.direction);
  float scattered = mix(0.55 + 0.2 * sight.sun.beam * oceanPhase(cosine, 0.6), 0.55 - 0.15 * cosine, parcel.solidity);
  float haze = oceanHazeShare(sight.fromEye);
  vec3 skylight = OCEAN_WHITE_WATER_SKY_GAIN * OCEAN_THROUGH_WATER * sight.ambient;
  vec3 tint = parcel.tint * oceanDeepFoamGain(sight, skylight + 0.5 * sight.sun.color);
  vec3 color = oceanHazed(tint * skylight, sight.fromEye, haze);
  vec3 sunlight = tint * sight.sun.color * (OCEAN_WHITE_WATER_SUN_GAIN * scattered * (1.0 - haze));
  return OceanSpriteCorner(position, sprite, vec4(color, opacity), vec4(sunlight, clearance));
}

// Hundredths of solidity, with the age as the fraction.
float oceanPackedState(OceanParcel parcel) {
  return floor(100.0 * parcel.solidity) + 0.99 * parcel.age + 0.005;
}

OceanSpriteCorner oceanSprayCloud(OceanParcel parcel, vec2 corner) {
  float radius = 0.55 * parcel.size;
  // A mass stands upright. Mist lies along its crest, and is drawn out by the wind.
  vec3 level = cross(oceanToEye(parcel.position), vec3(0.0, 1.0, 0.0));
  vec3 flight = parcel.velocity * vec3(0.09, 0.03, 0.09) * min(radius, 1.0);
  // Seen along the wind, it turns over smoothly.
  vec3 trail = (flight + level * (radius * clamp(20.0 * dot(level, flight) + 0.9, -0.9, 0.9))) * oceanSaturate(1.0 - 2.5 * parcel.solidity);
  // A jet is drawn out as it rises.
  trail.y += 0.13 * min(radius, 1.0) * max(parcel.velocity.y - 2.0, 0.0);
  // It stands at the near side of its own volume, and fades towards the water under each corner.
  vec3 centre = parcel.position + oceanToEye(parcel.position) * (0.4 * radius);
  vec4 placed = oceanStreakCorner(centre, trail, radius, corner);
  float clearance = (placed.y - (parcel.level.y > 0.0 ? parcel.level.x : oceanSurfaceAt(placed.xz))) / radius;
  float opacity = parcel.opacity * placed.w * smoothstep(2.0, 7.0, length(centre - oceanEye) / radius);
  OceanSpriteCorner lit = oceanLitSpray(parcel, placed.xyz, vec4(corner, parcel.seed, oceanPackedState(parcel)), opacity, clearance);
  // In a burst, the far side of each mass and those that are low in it are shaded by the rest.
  float towardsSun = dot(placed.xyz - centre, oceanSunDirection) / radius;
  float shade = oceanSaturate(0.8 - 0.4 * towardsSun - 0.12 * min(clearance, 3.0) + 0.7 * (fract(53.0 * parcel.seed) - 0.5));
  float gain = mix(1.0, 1.8 - 1.75 * shade, parcel.heaped);
  vec3 skylight = lit.color.rgb * mix(OCEAN_HEAP_SHADE, vec3(1.0), min(gain, 1.0));
  return OceanSpriteCorner(lit.seaPosition, lit.sprite, vec4(skylight, opacity), vec4(lit.sunlight.rgb * gain, clearance));
}

OceanSpriteCorner oceanSprayDrop(OceanParcel parcel, int drop, vec2 corner) {
  // Four drops fly nearly together, as the beads of one strand that has broken up.
  int seed = int(parcel.seed * 1e5) * OCEAN_DROPS_PER_PARCEL;
  vec4 strand = oceanRandoms(seed + (drop & 12)) - 0.5;
  vec4 own = oceanRandoms(-seed - drop - 9) - 0.5;
  float seconds = parcel.seconds;
  float weight = strand.w + 0.5;
  vec3 spread = (strand.xyz * (1.0 + 0.5 * own.w) + 0.25 * own.xyz) * 3.2;
  // Heavy drops fall out of the mist, and lag behind it in the wind.
  vec3 pull = -weight * (1.0 - parcel.solidity) * vec3(0.25 * parcel.velocity.x, 0.4 * OCEAN_GRAVITY, 0.25 * parcel.velocity.z);
  vec3 centre = parcel.position + spread * (0.14 * parcel.size + 0.7 * seconds) + pull * (0.5 * seconds * seconds);
  vec3 velocity = parcel.velocity + 0.7 * spread + pull * seconds;

  float bead = own.w + 0.5;
  if ((drop & 7) == 7 && parcel.solidity > 0.4) {
    // A mass sheds clots, which are small masses themselves.
    vec3 place = parcel.position + own.xyz * vec3(1.5, 0.5, 1.5) * (parcel.size + 0.5 * seconds);
    vec4 clot = oceanStreakCorner(place, vec3(0.0), parcel.size * (0.08 + 0.2 * bead * bead) * (1.0 - 0.6 * parcel.heaped), corner);
    float opacity = parcel.opacity * clot.w * oceanSaturate(length(place - oceanEye) - 1.0);
    return oceanLitSpray(parcel, clot.xyz, vec4(corner, bead, oceanPackedState(parcel)), opacity, 1.0);
  }
  float radius = 0.003 + 0.012 * bead * bead * bead;
  // The first of each four is the strand itself, until that breaks.
  float unbroken = (drop & 3) == 0 ? oceanSaturate(1.0 - 2.5 * parcel.age) : 0.0;
  vec4 placed = oceanStreakCorner(centre, velocity * (0.5 * OCEAN_SPRAY_EXPOSURE) + spread * (0.025 * unbroken), radius, corner);
  // So near, it would be out of focus.
  float opacity = min(2.5 * parcel.opacity, 0.9) * sqrt(placed.w) * smoothstep(60.0, 250.0, length(centre - oceanEye) / radius);
  return oceanLitSpray(parcel, placed.xyz, vec4(corner, 0.0, -1.0), opacity, 1.0);
}

OceanSpriteCorner oceanSprayCorner(vec3 vertex, int instance) {
  int number = oceanSpriteNumber(vertex, instance);
  int drop = number - oceanCloudParcels;
  if (drop >= oceanDropParcels * OCEAN_DROPS_PER_PARCEL) {
    return oceanNoSprite();
  }
  if (drop < 0) {
    return oceanSprayCloud(oceanParcel(number), vertex.xy);
  }
  return oceanSprayDrop(oceanParcel(oceanCloudParcels + drop / OCEAN_DROPS_PER_PARCEL), drop & (OCEAN_DROPS_PER_PARCEL - 1), vertex.xy);
}

OceanSpritePixel oceanSprayPixel(vec3 seaPosition, vec4 sprite, vec4 color, vec4 sunlight, float shadow) {
  float solidity = 0.01 * floor(sprite.w);
  float age = fract(sprite.w);
  vec2 uv = vec2(7.3, 19.7) * sprite.z + sprite.xy * mix(vec2(0.2, 0.1), vec2(0.22), solidity);
  vec4 broad = texture(oceanNoise, uv) - 0.5;
  vec4 fine = texture(oceanNoise, 4.0 * uv.yx + 0.05 * broad.ba) - 0.5;
  float inside = 1.0 - dot(sprite.xy, sprite.xy);
  float cover = oceanSaturate(1.3 * inside);
  float hollow = 0.0;
  if (sprite.w >= 0.0) {
    float mass = oceanSaturate(inside * (0.9 + 1.3 * broad.g + 0.6 * broad.b) - 0.15);
    float mist = mass * mass * (1.0 + 1.2 * fine.g);
    // A sheet tears into threads as it flies.
    float sheet = oceanFoamCut(0.5 + mix(fine.g, fine.r, 0.3 + 0.5 * age), min(mass * (1.15 - 0.9 * age), 1.0), 0.55);
    cover = mix(mist, sheet, solidity) * smoothstep(-0.15, 0.5, sunlight.a) * oceanSaturate(2.0 * oceanGapBehind(seaPosition));
    hollow = solidity * min(2.0 * mass, 1.0) * clamp(0.2 - 0.2 * sprite.y - 0.55 * broad.g - 0.35 * fine.g, 0.0, 0.6);
  }
  oceanClip(seaPosition - oceanEye);
  vec3 light = oceanFittedWhite(color.rgb + sunlight.rgb * (shadow * (1.0 - 0.5 * hollow))) * (1.0 - 0.8 * hollow * OCEAN_HOLLOW_LOSS);
  return OceanSpritePixel(oceanToGamma(light), min(color.a * cover, 1.0));
}
