// The twin of normal.glsl. Edit that file, then run "npm run twins".
// The surface's normal, and the variance of the slopes that one pixel cannot show.

// Each holds the slopes along x and z of two tiles. 0 to 255 spans 4.5 standard deviations each way, with zero at 128.
var oceanShortSlopes: texture_2d<f32>;
var oceanShortSlopesSampler: sampler;
var oceanLongSlopes: texture_2d<f32>;
var oceanLongSlopesSampler: sampler;
var oceanRippleSlopes: texture_2d<f32>;
var oceanRippleSlopesSampler: sampler;
uniform oceanBandSlopes: vec4f; // Standard deviation of each band's slope.
uniform oceanRippleShape: vec4f; // xy: the same for the two ripple tiles. z: variance of all that is finer. w: depth of the gusts.
uniform oceanBandOctaves: vec4f; // log2 of each band's shortest wavelength.

struct OceanNormal {
  normal: vec3f,
  slopeVariance: f32,
}

fn oceanDecodeSlope(stored: vec2f) -> vec2f {
  return (stored - 128.0 / 255.0) * 9.0;
}

fn oceanNormal(pixel: OceanPixel) -> OceanNormal {
  var local: OceanLocal = pixel.local;
  // Gusts roughen the shortest waves in patches and slicks smooth them, as seen from the air.
  var gust: f32 = 1.0 + uniforms.oceanRippleShape.w * (pixel.gusts.b - 0.5);
  var bands: vec4f = uniforms.oceanBandSlopes * local.bandGains * vec4f(0.5 + 0.5 * gust, 1.0, 1.0, 1.0);
  var ripples: vec2f = uniforms.oceanRippleShape.xy * (local.rippleGain * gust);

  var trains: OceanTrains = oceanSumTrains(pixel.rest, pixel.footprint);
  var slope: vec2f = local.slope + local.trainGain * trains.slope;
  slope += bands.x * oceanDecodeSlope(textureSample(oceanShortSlopes, oceanShortSlopesSampler, oceanTileCoordinates(uniforms.oceanTiles[0], pixel.warped)).xy);
  slope += bands.y * oceanDecodeSlope(textureSample(oceanShortSlopes, oceanShortSlopesSampler, oceanTileCoordinates(uniforms.oceanTiles[1], pixel.warped)).zw);
  slope += bands.z * oceanDecodeSlope(textureSample(oceanLongSlopes, oceanLongSlopesSampler, oceanTileCoordinates(uniforms.oceanTiles[2], pixel.warped)).xy);
  slope += bands.w * oceanDecodeSlope(textureSample(oceanLongSlopes, oceanLongSlopesSampler, oceanTileCoordinates(uniforms.oceanTiles[3], pixel.warped)).zw);
  slope += ripples.x * oceanDecodeSlope(textureSample(oceanRippleSlopes, oceanRippleSlopesSampler, oceanTileCoordinates(uniforms.oceanTiles[4], pixel.warped)).xy);
  slope += ripples.y * oceanDecodeSlope(textureSample(oceanRippleSlopes, oceanRippleSlopesSampler, oceanTileCoordinates(uniforms.oceanTiles[5], pixel.warped)).zw);

  // Mip-mapping averages a wave away as the footprint grows from an eighth to a half of its length.
  var octave: f32 = log2(pixel.footprint);
  var bandsLost: vec4f = smoothstep(vec4f(-3.6), vec4f(1.4), octave - uniforms.oceanBandOctaves);
  var ripplesLost: vec2f = smoothstep(vec2f(-3.6), vec2f(2.2), octave - uniforms.oceanBandOctaves.x + vec2f(2.8, 5.6));
  var variance: f32 = dot(bands * bands, bandsLost) + dot(ripples * ripples, ripplesLost) + local.slopeVariance;
  variance += local.trainGain * local.trainGain * trains.lostVariance + uniforms.oceanRippleShape.z * gust * gust * local.rippleGain;
  return OceanNormal(normalize(vec3f(-slope.x, 1.0, -slope.y)), variance);
}
