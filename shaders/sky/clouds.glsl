// The built-in sky's clouds: one layer, fixed to the world and drifting, with flat bases and heaped tops. The gains are by eye.

uniform float oceanCloudCover;
uniform vec2 oceanCloudOrigin; // The pattern's UV over sea space's origin.
uniform float oceanCloudShade; // 0 to 1: how much of the sun they take where their shadows fall.

const int OCEAN_CLOUD_STEPS;
// In metres: the pattern's width, the height of the bases, and the depth of the layer.
const float OCEAN_CLOUD_TILE;
const float OCEAN_CLOUD_BASE = 1500.0;
const float OCEAN_CLOUD_DEPTH = 750.0;
// The eye's heights between which the clouds leave the sky, and come to lie over the sea.
const float OCEAN_CLOUDS_BELOW_FROM;
const float OCEAN_CLOUDS_BELOW_BY = 4000.0;

// `billows` is about 0, and is read once for a whole ray, since the steps along it are too long for such detail.
float oceanCloudField(vec2 uv, float mipLevel, float billows) {
  return 0.12 + 0.76 * textureLod(oceanNoise, uv, mipLevel).b + billows;
}

float oceanBillows(vec2 uv, float mipLevel) {
  vec4 fine = textureLod(oceanNoise, oceanTileStep(vec2(3.0, 2.0), uv), mipLevel) - 0.5;
  return 0.14 * fine.a + 0.12 * fine.g;
}

// For the sky. They are flattened less than the layer is towards the horizon, as the sides of clouds are.
float oceanBillowsIn(vec3 direction) {
  return oceanBillows(oceanCloudUvOver(oceanEye) + 0.3 * direction.xz / (max(direction.y, 0.0) + 0.6), 0.0);
}

// The UV that a direction covers for each metre that it rises. The layer curves down to the horizon.
vec2 oceanCloudSlant(vec3 direction) {
  return direction.xz / ((max(direction.y, 0.0) + 0.13) * OCEAN_CLOUD_TILE);
}

vec2 oceanCloudUvOver(vec3 position) {
  return oceanCloudOrigin + position.xz / OCEAN_CLOUD_TILE;
}

// Where a direction from the eye meets the bases.
vec2 oceanCloudUv(vec3 direction) {
  return oceanCloudUvOver(oceanEye) + OCEAN_CLOUD_BASE * oceanCloudSlant(direction);
}

// Positive inside a cloud.
float oceanCloudThickness(float field, float cover) {
  return field - (0.9 - 1.05 * cover);
}

// Likewise, at a UV and a height in the layer from 0 to 1.
float oceanCloudDensity(vec3 at, float mipLevel, float billows) {
  return oceanCloudThickness(oceanCloudField(at.xy, mipLevel, billows), oceanCloudCover) - 0.42 * at.z * at.z;
}

float oceanCloudsBelow() {
  return oceanIsOrthographic ? 0.0 : smoothstep(OCEAN_CLOUDS_BELOW_FROM, OCEAN_CLOUDS_BELOW_BY, oceanEye.y);
}

struct OceanCloud {
  float opacity;
  float sunlit; // 0 to 1, and the same for the sky's light.
  float skylit;
};

// Marches from one face of the layer to the other. `start` and `run` hold UV and height.
OceanCloud oceanMarchClouds(vec3 start, vec3 run, float leastMipLevel, float billows) {
  float stride = length(run.xy) * float(OCEAN_NOISE_TEXELS) / float(OCEAN_CLOUD_STEPS);
  float mipLevel = OCEAN_CLOUD_STEPS > 1 ? max(log2(0.9 * stride + 1.0), leastMipLevel) : leastMipLevel;
  float extinction = 26.0 * length(vec3(run.xy * (OCEAN_CLOUD_TILE / OCEAN_CLOUD_DEPTH), 1.0)) / float(OCEAN_CLOUD_STEPS);
  float transmittance = 1.0;
  float last = oceanCloudDensity(start, mipLevel, billows);
  float first = last;
  float meanWay = 0.0;
  for (int i = 1; i <= OCEAN_CLOUD_STEPS; i++) {
    vec3 at = start + run * (float(i) / float(OCEAN_CLOUD_STEPS));
    float next = OCEAN_CLOUD_STEPS > 1 ? oceanCloudDensity(at, mipLevel, billows) : last - 0.42 * run.z;
    // The density is taken to run straight between samples, so that no slices show.
    vec2 inside = max(vec2(last, next), 0.0);
    float share = (inside.x + inside.y) / (abs(last) + abs(next) + 1e-5);
    float opacity = 1.0 - exp(-extinction * 0.5 * (inside.x + inside.y) * share);
    float entry = last > 0.0 ? 0.0 : 1.0 - share;
    meanWay += transmittance * opacity * (float(i - 1) + entry + 0.5 * share * (1.0 - opacity));
    transmittance *= 1.0 - opacity;
    last = next;
    if (transmittance < 0.02 || i == OCEAN_CLOUD_STEPS) {
      break;
    }
  }
  float opacity = min((1.0 - transmittance) / 0.98, 1.0);
  if (opacity <= 0.0) {
    return OceanCloud(0.0, 0.0, 0.0);
  }
  vec3 seen = start + run * (meanWay / ((1.0 - transmittance) * float(OCEAN_CLOUD_STEPS)));
  vec3 sunward = seen + vec3(oceanSunDirection.xz * (260.0 / OCEAN_CLOUD_TILE), 0.35 * oceanSunDirection.y);
  float shade = oceanCloudDensity(sunward, mipLevel, -0.5 * billows);
  return OceanCloud(opacity, exp(-5.0 * max(shade + 0.06, 0.0)), 1.0 / (1.0 + 3.0 * max(first, 0.0)));
}

// The share of the sun's beam that reaches a position. The game's meshes get no such shadow, so it is faint near the eye.
float oceanCloudShadow(vec3 position) {
  if (oceanCloudShade <= 0.0) {
    return 1.0;
  }
  float range = length(position - oceanEye);
  vec2 uv = oceanCloudUvOver(position) + (OCEAN_CLOUD_BASE + 0.2 * OCEAN_CLOUD_DEPTH) * oceanCloudSlant(oceanSunDirection);
  float thickness = oceanCloudThickness(oceanCloudField(uv, log2(1.0 + range / 6000.0), 0.0), oceanCloudCover);
  return 1.0 - oceanCloudShade * smoothstep(-0.02, 0.14, thickness) * mix(0.25, 1.0, smoothstep(100.0, 700.0, range));
}

// Lays the tops of the clouds over a point of the sea that is seen from above them.
vec3 oceanUnderClouds(vec3 color, OceanSight sight) {
  vec3 fromEye = sight.fromEye;
  vec2 slant = fromEye.xz / (max(-fromEye.y, 1.0) * OCEAN_CLOUD_TILE);
  float drop = max(oceanEye.y - OCEAN_CLOUD_BASE - OCEAN_CLOUD_DEPTH, 0.0);
  vec3 toTops = fromEye * (drop / max(-fromEye.y, 1.0));
  float mipLevel = max(log2(length(toTops) * length(fromEye) / (-fromEye.y * 25000.0)), 0.0);
  vec3 start = vec3(oceanCloudUvOver(oceanEye) + slant * drop, 1.0);
  vec3 run = vec3(slant * OCEAN_CLOUD_DEPTH, -1.0);
  OceanCloud cloud = oceanMarchClouds(start, run, mipLevel, oceanBillows(start.xy + 0.6 * run.xy, mipLevel + 0.5));
  vec3 lit = oceanFittedWhite(0.75 * oceanAmbientLight() + oceanSunColor * (0.06 + 0.75 * cloud.sunlit));
  return mix(color, oceanHazed(lit, toTops, oceanHazeShare(toTops)), cloud.opacity * oceanCloudsBelow());
}
