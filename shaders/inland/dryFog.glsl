// Keeps the underwater fog out of dry volumes.

uniform highp sampler2D oceanDryDepth; // Of their nearest faces.
uniform float oceanNearPlane;

// In metres. A wall that is no further behind a volume's face than this, and a share of the range, is that face.
const float OCEAN_WALL_THICKNESS = 0.12;

// x and y: the ranges between which a ray is in water, on its way to a mesh at `range`. z: 1 if it ends in a dry volume.
vec3 oceanWetOutsideVolumes(vec2 uv, vec3 direction, float range) {
  float perDepth = 1.0 / oceanViewDepth(direction);
  float toFace = perDepth * oceanDecodeDepth(texelFetch(oceanDryDepth, ivec2(uv * oceanSceneTexels), 0).r);
  float slack = OCEAN_WALL_THICKNESS + 0.01 * min(range, toFace);
  if (oceanIsDry(oceanEye + direction * (perDepth * oceanNearPlane))) {
    bool staysDry = range < toFace + slack;
    if (!staysDry) {
      // It may pass from one volume to another.
      staysDry = oceanIsDry(oceanEye + direction * (toFace + slack)) && oceanIsDry(oceanEye + direction * (range - slack));
    }
    return vec3(min(toFace, range), range, float(staysDry));
  }
  bool endsDry = range > toFace + slack && oceanIsDry(oceanEye + direction * (range - slack));
  return vec3(0.0, endsDry ? toFace : range, float(endsDry));
}
