// The surface's normal, and the variance of the slopes that one pixel cannot show.

// Each holds the slopes along x and z of two tiles. 0 to 255 spans 4.5 standard deviations each way, with zero at 128.
uniform sampler2D oceanShortSlopes;
uniform sampler2D oceanLongSlopes;
uniform sampler2D oceanRippleSlopes;
uniform vec4 oceanBandSlopes; // Standard deviation of each band's slope.
uniform vec4 oceanRippleShape; // xy: the same for the two ripple tiles. z: variance of all that is finer. w: depth of the gusts.
uniform vec4 oceanBandOctaves; // log2 of each band's shortest wavelength.

struct OceanNormal {
  vec3 normal;
  float slopeVariance;
};

vec2 oceanDecodeSlope(vec2 stored) {
  return (stored - 128.0 / 255.0) * 9.0;
}

OceanNormal oceanNormal(OceanPixel pixel) {
  OceanLocal local = pixel.local;
  // Gusts roughen the shortest waves in patches and slicks smooth them, as seen from the air.
  float gust = 1.0 + oceanRippleShape.w * (pixel.gusts.b - 0.5);
  vec4 bands = oceanBandSlopes * local.bandGains * vec4(0.5 + 0.5 * gust, 1.0, 1.0, 1.0);
  vec2 ripples = oceanRippleShape.xy * (local.rippleGain * gust);

  OceanTrains trains = oceanSumTrains(pixel.rest, pixel.footprint);
  vec2 slope = local.slope + local.trainGain * trains.slope;
  slope += bands.x * oceanDecodeSlope(texture(oceanShortSlopes, oceanTileCoordinates(oceanTiles[0], pixel.warped)).xy);
  slope += bands.y * oceanDecodeSlope(texture(oceanShortSlopes, oceanTileCoordinates(oceanTiles[1], pixel.warped)).zw);
  slope += bands.z * oceanDecodeSlope(texture(oceanLongSlopes, oceanTileCoordinates(oceanTiles[2], pixel.warped)).xy);
  slope += bands.w * oceanDecodeSlope(texture(oceanLongSlopes, oceanTileCoordinates(oceanTiles[3], pixel.warped)).zw);
  slope += ripples.x * oceanDecodeSlope(texture(oceanRippleSlopes, oceanTileCoordinates(oceanTiles[4], pixel.warped)).xy);
  slope += ripples.y * oceanDecodeSlope(texture(oceanRippleSlopes, oceanTileCoordinates(oceanTiles[5], pixel.warped)).zw);

  // Mip-mapping averages a wave away as the footprint grows from an eighth to a half of its length.
  float octave = log2(pixel.footprint);
  vec4 bandsLost = smoothstep(vec4(-3.6), vec4(1.4), octave - oceanBandOctaves);
  vec2 ripplesLost = smoothstep(vec2(-3.6), vec2(2.2), octave - oceanBandOctaves.x + vec2(2.8, 5.6));
  float variance = dot(bands * bands, bandsLost) + dot(ripples * ripples, ripplesLost) + local.slopeVariance;
  variance += local.trainGain * local.trainGain * trains.lostVariance + oceanRippleShape.z * gust * gust * local.rippleGain;
  return OceanNormal(normalize(vec3(-slope.x, 1.0, -slope.y)), variance);
}
