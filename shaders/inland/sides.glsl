// The sides of a tank: the water behind its glass, as one blended colour.

uniform vec2 oceanSidesOrigin;
uniform float oceanTankDepth;

const int OCEAN_TANK_STEPS = 12;

struct OceanSidePosition {
  vec3 seaPosition;
};

// `vertex.y` is 0 on the bed and 1 at the surface.
OceanSidePosition oceanSidePosition(vec3 vertex) {
  vec2 place = oceanSidesOrigin + vertex.xz;
  return OceanSidePosition(vec3(place.x, oceanLevel + (vertex.y - 1.0) * oceanTankDepth, place.y));
}

struct OceanSide {
  vec3 rgb;
  float alpha;
};

// The metres from a point on the glass to the far side, in plan. The field knows the distance to the edge only near it.
float oceanAcrossTank(vec2 start, vec2 heading) {
  float stride = OCEAN_PAGE_CELLS * length(oceanFieldPages) / (oceanFieldScale * float(OCEAN_TANK_STEPS));
  vec2 span = vec2(0.0, stride);
  for (int i = 1; i < OCEAN_TANK_STEPS; i++) {
    if (oceanReadShape(oceanFindInField(start + heading * span.y)).x < 0.0) {
      break;
    }
    span += stride;
  }
  for (int i = 0; i < 7; i++) {
    float middle = 0.5 * (span.x + span.y);
    span = oceanReadShape(oceanFindInField(start + heading * middle)).x < 0.0 ? vec2(span.x, middle) : vec2(middle, span.y);
  }
  return span.y;
}

// The gains are by eye.
OceanSide oceanSide(vec3 seaPosition, vec3 sideNormal) {
  OceanSight sight = oceanSightAt(seaPosition);
  vec3 ray = -sight.toEye;
  float under = oceanLevel - seaPosition.y;
  float run = length(ray.xz) + 1e-4;
  float toLevel = (ray.y > 0.0 ? under : oceanTankDepth - under) / (abs(ray.y) + 1e-4);
  float toGlass = min(oceanAcrossTank(seaPosition.xz, ray.xz / run) / run, max(oceanGapBehind(seaPosition), 0.0));
  float path = min(toGlass, toLevel);
  vec3 daylight = sight.ambient + sight.sun.color * max(sight.sun.direction.y, 0.0);
  vec3 left = exp(-(oceanWaterAttenuation + OCEAN_SHALLOW_EXTINCTION) * (path + 0.5 * under + 0.25));
  // One opacity must serve all colours, as over a bed.
  vec3 color = oceanWaterAlbedo * daylight * (1.0 - left) + 0.28 * daylight * (left - left.r);
  float alpha = 1.0 - left.r;

  // From below, the surface is a mirror, and water climbs the glass in a bright line.
  float mirror = 0.6 * step(0.0, ray.y) * step(toLevel, toGlass);
  float line = oceanSaturate(1.0 - under / (0.004 + 1.5 * oceanPixelAngle * length(sight.fromEye)));
  float fresnel = oceanFresnel(abs(dot(sideNormal, sight.toEye)));
  color = mix(color, (oceanWaterAlbedo + 0.25 * left) * daylight, mirror);
  color = mix(color, oceanSkyLight(reflect(ray, sideNormal) + vec3(0.0, line, 0.0)), max(fresnel, 0.6 * line));
  alpha = 1.0 - (1.0 - alpha) * (1.0 - mirror) * (1.0 - max(fresnel, 0.6 * line));
  if (dot(sideNormal, sight.toEye) < 0.0) {
    discard;
  }
  return OceanSide(oceanToGamma(color / max(alpha, 0.01)), alpha);
}
