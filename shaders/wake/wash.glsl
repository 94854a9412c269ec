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
  float sideFoam; // Below 0: how clear the water is inside the sheet's edges.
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
  vec4 boils = oceanSignedNoise(vec2(0.22 * row.lateral * row.perBeam, 2.0 * row.along));
  vec4 shreds = oceanSignedNoise(vec2(0.4 * row.lateral * row.perBeam, 5.0 * row.along + 0.4 * aside * row.perBeam));

  // A lane narrower than the detail is drawn wider and fainter.
  vec2 widths = sqrt(row.halfWidths * row.halfWidths + brush.detail * brush.detail);
  vec2 thinning = row.halfWidths / widths;
  vec2 across = aside / widths * (1.0 + vec2(0.4, 0.3) * billows.ba + 0.1 * billows.g + vec2(0.2, 0.3) * boils.ab + 0.16 * shreds.g);
  float race = (1.0 - smoothstep(0.6, 1.1, across.x)) * thinning.x;
  float sheet = (1.0 - smoothstep(0.72, 1.02, across.y)) * thinning.y;
  float front = smoothstep(0.55, 0.9, across.y);
  float alongside = row.sideFoam * (1.0 - smoothstep(0.0, 0.14 + 0.16 * billows.g, (aside - row.halfBreadth) * row.perBeam));

  // Old foam gathers in lines along the race's edges.
  float lines = (1.1 - row.raceFoam) * (0.7 * smoothstep(0.3, 0.8, across.x) - 0.25);
  // Boils well up in it, smooth and pale, and push the foam to their rims.
  float rims = (1.3 - row.raceFoam) * (streaks.b + 0.5 * billows.g + 1.2 * boils.r);
  float raceFoam = race * row.raceFoam * (0.9 + lines + rims);
  // Each surge of the bow wave leaves a scallop of foam that slants outwards and aft.
  float surge = fract(4.0 * row.along + 1.1 * across.y + 0.7 * billows.a);
  float scallop = 1.1 * (4.0 * surge * surge * (1.0 - surge) - 0.33) * (0.5 + 2.0 * front);
  float patches = 1.2 * billows.b + 0.7 * streaks.a + 1.1 * billows.r + scallop;
  float patchiness = 0.75 * sqrt(max(row.sheetFoam, 0.0)) * (1.1 - row.sheetFoam);
  float sheetFoam = sheet * max(row.sheetFoam * (0.62 + 0.45 * front) + patchiness * (patches - 0.25), 0.0);
  float arms = 1.0 + max(-row.sideFoam, 0.0) * (smoothstep(0.3, 0.8, across.y) * (1.0 + 1.6 * shreds.b + 0.5 * scallop) - 0.75);
  sheetFoam *= arms;

  float foam = max(max(raceFoam, sheetFoam), alongside * thinning.y);
  float pale = (1.0 - smoothstep(0.4, 1.7, across.x)) * thinning.x * row.aeration * (0.9 + 0.6 * billows.a + 0.7 * boils.g);
  float aeration = max(pale, 0.5 * sheetFoam + 0.3 * arms * sheet * row.sheetFoam);
  float smoothing = max((1.0 - smoothstep(0.9, 1.5, across.x)) * thinning.x * row.smoothing, 0.6 * sheet * row.sheetFoam);
  return oceanPaintedWash(brush, vec4(foam, aeration, smoothing, row.churn * max(max(race, min(1.2 * pale, 1.0)), 0.8 * sheet)));
}
