// The view that is being drawn, and the water that it is of.

uniform vec2 oceanOrigin; // World x and z of sea space's origin.
uniform float oceanLevel; // Of still water.
uniform float oceanDeviation; // The standard deviation of the surface.
uniform bool oceanIsInland; // It is a lake or a river.

uniform vec3 oceanEye;
uniform vec3 oceanViewAxis; // From the scene towards the camera.
uniform bool oceanIsOrthographic;
uniform float oceanPixelAngle; // A pixel is this many metres wide for each of oceanFromEye's.
// These take positions relative to the eye. The second is the right eye's, when both are drawn at once.
uniform mat4 oceanViewProjection;
uniform mat4 oceanRightViewProjection;

// For the vertex stage.
mat4 oceanEyeViewProjection() {
#ifdef OCEAN_MULTIVIEW
  if (gl_ViewID_OVR == 1u) {
    return oceanRightViewProjection;
  }
#endif
  return oceanViewProjection;
}

// An orthographic camera is as good as touching everything, along its axis.
vec3 oceanFromEye(vec3 position) {
  return oceanIsOrthographic ? -oceanViewAxis : position - oceanEye;
}

vec3 oceanToEye(vec3 position) {
  return -normalize(oceanFromEye(position));
}
