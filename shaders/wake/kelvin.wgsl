// The twin of kelvin.glsl. Edit that file, then run "npm run twins".
// Kelvin's pattern between two rows, as src/model/wake/kelvinRows.ts and kelvinPattern.ts define it.
// Pairs of values are the two rows', and then the transverse and the divergent wave's.

// place.zw: the course. distances: ahead of each row, and aside along each. waves: behind, and wavenumber. amplitudes: cusp, and middle.
fn oceanWakeTexel(place: vec4f, distances: vec4f, waves: vec4f, amplitudes: vec4f) -> vec4f {
  var share: f32 = oceanClamp1(distances.x / oceanMin1(distances.x - distances.y, -1e-5), 0.0, 1.0);
  var lateral: f32 = mix(distances.z, distances.w, share);
  var aside: f32 = abs(lateral);
  var row: vec4f = mix(vec4f(waves.xz, amplitudes.xz), vec4f(waves.yw, amplitudes.yw), share);

  var wedge: f32 = 0.35355339 * row.x + 1e-6;
  var edgeWidth: f32 = 0.12 * wedge + 6.0 * row.z + 1e-5;
  var outward: f32 = oceanClamp1((aside - 0.95 * wedge) / edgeWidth, 0.0, 1.0);
  var edge: f32 = 1.0 - outward * outward * (3.0 - 2.0 * outward);
  var across: f32 = oceanMin1(aside / wedge, 1.0);
  var root: f32 = 1.0 + sqrt(1.0 - across * across);
  var tangents: vec2f = 0.70710678 * vec2f(across / root, root / oceanMax1(across, 0.2));
  var squares: vec2f = 1.0 + tangents * tangents;
  var ahead: vec2f = row.y * sqrt(squares);
  var phases: vec2f = ahead * (row.x - aside * tangents) - 0.6;
  var lengthShare: f32 = 1.5 / squares.y;
  var heights: vec2f = vec2f(row.w * (1.0 + 0.3 * across * across * across * across), row.z * lengthShare * (1.6 - 0.6 * lengthShare) * oceanSmoothstep1(0.25, 0.6, across));

  var detail: vec2f = oceanWakeDetail(place.xy);
  var wavenumbers: vec2f = row.y * squares;
  var kept: vec2f = oceanWakeKept(wavenumbers * detail.x);
  var steepness: vec2f = edge * heights * wavenumbers;
  var height: f32 = dot(heights * kept, cos(phases));
  var rises: vec2f = edge * heights * kept * ahead * sin(phases);
  var slopeAside: f32 = dot(rises, tangents) - height * 6.0 * outward * (1.0 - outward) / (edgeWidth + 2.0 * detail.x);
  var slope: vec2f = place.zw * (rises.x + rises.y) + vec2f(place.w, -place.z) * (sign(lateral) * slopeAside);
  return vec4f(edge * height, slope, 0.5 * dot(steepness * steepness, 1.0 - kept * kept)) * OCEAN_WAKE_SCALE * detail.y;
}
