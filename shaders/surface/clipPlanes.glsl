// The scene's clip planes, relative to the eye. A planar reflection sets one.
uniform vec4 oceanClipPlanes[6];

// Drops a pixel that is on the positive side of any, or where there is no water.
void oceanClip(vec3 fromEye) {
#ifdef OCEAN_DRY_PLACES
  oceanKeepDry(fromEye);
#endif
#ifdef OCEAN_INLAND
  oceanKeepInBanks(oceanEye + fromEye);
#endif
#ifdef OCEAN_CLIPPED
  for (int plane = 0; plane < 6; plane++) {
    if (dot(oceanClipPlanes[plane], vec4(fromEye, 1.0)) > 0.0) {
      discard;
    }
  }
#endif
}
