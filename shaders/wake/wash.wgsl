// The twin of wash.glsl. Edit that file, then run "npm run twins".
// A hull's white water: the sheet that the bow wave spreads on each side, and the propellers' race down the middle.

// lane: metres aside, the place along the track in tiles of noise, and the half-widths of the race and of the sheet.
// amounts: the race's foam, the sheet's foam, aeration and smoothing.
// hull: its half-breadth here, 1 over its beam, churn, and the foam along its side.
fn oceanWakeTexel(place: vec4f, lane: vec4f, amounts: vec4f, hull: vec4f) -> vec4f {
  var detail: vec2f = oceanWakeDetail(place.xy);
  var aside: f32 = abs(lane.x);
  var billows: vec4f = textureSample(oceanNoise, oceanNoiseSampler, vec2f(0.11 * lane.x * hull.y, lane.y)) - 0.5;
  var streaks: vec4f = textureSample(oceanNoise, oceanNoiseSampler, vec2f(0.3 * lane.x / lane.z, lane.y)) - 0.5;

  // A lane narrower than the detail is drawn wider and fainter.
  var widths: vec2f = sqrt(lane.zw * lane.zw + detail.x * detail.x);
  var thinning: vec2f = lane.zw / widths;
  var across: vec2f = aside / widths * (1.0 + vec2f(0.4, 0.3) * billows.ba + 0.1 * billows.g);
  var race: f32 = (1.0 - oceanSmoothstep1(0.6, 1.1, across.x)) * thinning.x;
  var sheet: f32 = (1.0 - oceanSmoothstep1(0.84, 1.0, across.y)) * thinning.y;
  var front: f32 = oceanSmoothstep1(0.55, 0.9, across.y);
  var alongside: f32 = hull.w * (1.0 - oceanSmoothstep1(0.0, 0.14 + 0.16 * billows.g, (aside - hull.x) * hull.y));

  // Old foam gathers in lines along the race's edges.
  var raceFoam: f32 = race * amounts.x * (0.95 + (1.1 - amounts.x) * (0.7 * oceanSmoothstep1(0.3, 0.8, across.x) - 0.25) + (1.25 - amounts.x) * (1.5 * streaks.b + 1.0 * billows.g));
  // Each surge of the bow wave leaves a scallop of foam that slants outwards and aft.
  var scallop: f32 = fract(4.0 * lane.y + 1.1 * across.y + 0.7 * billows.a);
  var patches: f32 = 1.2 * billows.b + 0.7 * streaks.a + 1.1 * billows.r + 1.1 * (4.0 * scallop * scallop * (1.0 - scallop) - 0.33) * (0.5 + 2.0 * front);
  var sheetFoam: f32 = sheet * oceanMax1(amounts.y * (0.62 + 0.45 * front) + sqrt(amounts.y) * (1.1 - amounts.y) * 0.75 * (patches - 0.25), 0.0);
  var foam: f32 = oceanMax1(oceanMax1(raceFoam, sheetFoam), alongside * thinning.y);
  var pale: f32 = (1.0 - oceanSmoothstep1(0.5, 1.3, across.x)) * thinning.x * amounts.z * (0.9 + 0.5 * billows.a + 0.3 * streaks.a);
  var smoothing: f32 = (1.0 - oceanSmoothstep1(0.9, 1.5, across.x)) * thinning.x * amounts.w;
  return vec4f(foam, oceanMax1(pale, 0.5 * sheetFoam + 0.3 * sheet * amounts.y), oceanMax1(smoothing, 0.6 * sheet * amounts.y), hull.z * oceanMax1(race, 0.6 * sheet)) * detail.y;
}
