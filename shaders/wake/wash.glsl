// A hull's white water: the sheet that the bow wave spreads on each side, and the propellers' race down the middle. The gains are by eye.

// One row of src/rendering/wake/washQuads.ts.
struct OceanWashRow {
  float lateral; // In metres.
  float along; // In tiles of noise.
  vec2 halfWidths; // Of the race and of the sheet.
  float raceFoam;
  float sheetFoam;
  float aeration;
  float smoothing;
  float halfBreadth; // The hull's, here.
  float perBeam;
  float churn;
  float sideFoam;
};

OceanWashRow oceanWashRow() {
  vec4 lane = oceanQuadFirst;
  vec4 amounts = oceanQuadSecond;
  vec4 hull = oceanQuadThird;
  return OceanWashRow(lane.x, lane.y, lane.zw, amounts.x, amounts.y, amounts.z, amounts.w, hull.x, hull.y, hull.z, hull.w);
}

vec4 oceanPaintHullWash() {
  OceanWashRow row = oceanWashRow();
  OceanBrush brush = oceanBrush();
  float aside = abs(row.lateral);
  vec4 billows = oceanSignedNoise(vec2(0.11 * row.lateral * row.perBeam, row.along));
  vec4 streaks = oceanSignedNoise(vec2(0.3 * row.lateral / row.halfWidths.x, row.along));

  // A lane narrower than the detail is drawn wider and fainter.
  vec2 widths = sqrt(row.halfWidths * row.halfWidths + brush.detail * brush.detail);
  vec2 thinning = row.halfWidths / widths;
  vec2 across = aside / widths * (1.0 + vec2(0.4, 0.3) * billows.ba + 0.1 * billows.g);
  float race = (1.0 - smoothstep(0.6, 1.1, across.x)) * thinning.x;
  float sheet = (1.0 - smoothstep(0.84, 1.0, across.y)) * thinning.y;
  float front = smoothstep(0.55, 0.9, across.y);
  float alongside = row.sideFoam * (1.0 - smoothstep(0.0, 0.14 + 0.16 * billows.g, (aside - row.halfBreadth) * row.perBeam));

  // Old foam gathers in lines along the race's edges.
  float lines = (1.1 - row.raceFoam) * (0.7 * smoothstep(0.3, 0.8, across.x) - 0.25);
  float raceFoam = race * row.raceFoam * (0.95 + lines + (1.25 - row.raceFoam) * (1.5 * streaks.b + billows.g));
  // Each surge of the bow wave leaves a scallop of foam that slants outwards and aft.
  float surge = fract(4.0 * row.along + 1.1 * across.y + 0.7 * billows.a);
  float scallop = 1.1 * (4.0 * surge * surge * (1.0 - surge) - 0.33) * (0.5 + 2.0 * front);
  float patches = 1.2 * billows.b + 0.7 * streaks.a + 1.1 * billows.r + scallop;
  float patchiness = 0.75 * sqrt(max(row.sheetFoam, 0.0)) * (1.1 - row.sheetFoam);
  float sheetFoam = sheet * max(row.sheetFoam * (0.62 + 0.45 * front) + patchiness * (patches - 0.25), 0.0);

  float foam = max(max(raceFoam, sheetFoam), alongside * thinning.y);
  float pale = (1.0 - smoothstep(0.5, 1.3, across.x)) * thinning.x * row.aeration * (0.9 + 0.5 * billows.a + 0.3 * streaks.a);
  float aeration = max(pale, 0.5 * sheetFoam + 0.3 * sheet * row.sheetFoam);
  float smoothing = max((1.0 - smoothstep(0.9, 1.5, across.x)) * thinning.x * row.smoothing, 0.6 * sheet * row.sheetFoam);
  return oceanPaintedWash(brush, vec4(foam, aeration, smoothing, row.churn * max(race, 0.6 * sheet)));
}
