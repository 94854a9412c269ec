// A hull's white water: the sheet that the bow wave spreads on each side, and the propellers' race down the middle.

// lane: metres aside, the place along the track in tiles of noise, and the half-widths of the race and of the sheet.
// amounts: the race's foam, the sheet's foam, aeration and smoothing.
// hull: its half-breadth here, 1 over its beam, churn, and the foam along its side.
vec4 oceanWakeTexel(vec4 place, vec4 lane, vec4 amounts, vec4 hull) {
  vec2 detail = oceanWakeDetail(place.xy);
  float aside = abs(lane.x);
  vec4 billows = texture(oceanNoise, vec2(0.11 * lane.x * hull.y, lane.y)) - 0.5;
  vec4 streaks = texture(oceanNoise, vec2(0.3 * lane.x / lane.z, lane.y)) - 0.5;

  // A lane narrower than the detail is drawn wider and fainter.
  vec2 widths = sqrt(lane.zw * lane.zw + detail.x * detail.x);
  vec2 thinning = lane.zw / widths;
  vec2 across = aside / widths * (1.0 + vec2(0.4, 0.3) * billows.ba + 0.1 * billows.g);
  float race = (1.0 - smoothstep(0.6, 1.1, across.x)) * thinning.x;
  float sheet = (1.0 - smoothstep(0.84, 1.0, across.y)) * thinning.y;
  float front = smoothstep(0.55, 0.9, across.y);
  float alongside = hull.w * (1.0 - smoothstep(0.0, 0.14 + 0.16 * billows.g, (aside - hull.x) * hull.y));

  // Old foam gathers in lines along the race's edges.
  float raceFoam = race * amounts.x * (0.95 + (1.1 - amounts.x) * (0.7 * smoothstep(0.3, 0.8, across.x) - 0.25) + (1.25 - amounts.x) * (1.5 * streaks.b + 1.0 * billows.g));
  // Each surge of the bow wave leaves a scallop of foam that slants outwards and aft.
  float scallop = fract(4.0 * lane.y + 1.1 * across.y + 0.7 * billows.a);
  float patches = 1.2 * billows.b + 0.7 * streaks.a + 1.1 * billows.r + 1.1 * (4.0 * scallop * scallop * (1.0 - scallop) - 0.33) * (0.5 + 2.0 * front);
  float sheetFoam = sheet * max(amounts.y * (0.62 + 0.45 * front) + sqrt(amounts.y) * (1.1 - amounts.y) * 0.75 * (patches - 0.25), 0.0);
  float foam = max(max(raceFoam, sheetFoam), alongside * thinning.y);
  float pale = (1.0 - smoothstep(0.5, 1.3, across.x)) * thinning.x * amounts.z * (0.9 + 0.5 * billows.a + 0.3 * streaks.a);
  float smoothing = (1.0 - smoothstep(0.9, 1.5, across.x)) * thinning.x * amounts.w;
  return vec4(foam, max(pale, 0.5 * sheetFoam + 0.3 * sheet * amounts.y), max(smoothing, 0.6 * sheet * amounts.y), hull.z * max(race, 0.6 * sheet)) * detail.y;
}
