// The twin of settings.glsl. Edit that file, then run "npm run twins".
// x: the compression where breaking starts. y: one over the range until it is full.
// z: standard deviation of the slope that the trains leave. w: layer 1's height over its stored value, times the parallax factor.
uniform oceanGerstnerShape: vec4f;
uniform oceanDetailWind: vec4f; // xy: the wind's direction, which is the first axis of its frame. zw: the coordinates of the origin on layer 0.
