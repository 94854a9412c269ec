// x: the compression where breaking starts. y: one over the range until it is full.
// z: standard deviation of the slope that the trains leave. w: layer 1's height over its stored value, times the parallax factor.
uniform vec4 oceanGerstnerShape;
uniform vec4 oceanDetailWind; // xy: the wind's direction, which is the first axis of its frame. zw: the coordinates of the origin on layer 0.
