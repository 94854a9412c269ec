// The twin of trains.glsl. Edit that file, then run "npm run twins".
// The Gerstner trains: regular waves and long-crested systems.

uniform oceanTrainTotals: vec4f; // x: how many. y: set-down.
// The origin, as three digits in base 64. With a train's phase per digit, 32 bits give its phase anywhere.
uniform oceanOriginDigits: array<vec4f, 2>;

struct OceanTrains {
  displacement: vec3f,
  slope: vec2f, // Of the displaced surface.
  lostVariance: f32, // Of the slopes too fine for the footprint.
  compression: vec2f, // Now, and a sixth of a period ago.
}

fn oceanSumTrains(rest: vec2f, footprint: f32) -> OceanTrains {
  var displacement: vec3f = vec3f(0.0);
  var slope: vec2f = vec2f(0.0);
  var jacobian: vec3f = vec3f(1.0, 1.0, 0.0);
  var lostVariance: f32 = 0.0;
  var compression: vec2f = vec2f(0.0);
  var count: i32 = i32(uniforms.oceanTrainTotals.x);
  var digitsOfX: vec4f = uniforms.oceanOriginDigits[0];
  var digitsOfZ: vec4f = uniforms.oceanOriginDigits[1];
  for (var i: i32 = 0; i < count; i++) {
    var texel: vec2i = vec2i((i & 15) * 3, 256 + i / 16);
    var wave: vec4f = textureLoad(oceanAtlas, texel, 0); // Cycles per metre in x and z, amplitude, horizontal amplitude.
    var cycles: f32 = length(wave.xy);
    var kept: f32 = 1.0 - oceanSmoothstep1(0.25, 0.5, cycles * footprint);
    var steepness: f32 = OCEAN_TURN * cycles * wave.z;
    lostVariance += 0.5 * steepness * steepness * (1.0 - kept * kept);
    if (kept > 0.0) {
      var phaseByX: vec4f = textureLoad(oceanAtlas, texel + vec2i(1, 0), 0);
      var phaseByZ: vec4f = textureLoad(oceanAtlas, texel + vec2i(2, 0), 0);
      var angle: f32 = OCEAN_TURN * fract(dot(wave.xy, rest) + dot(phaseByX, digitsOfX) + dot(phaseByZ, digitsOfZ));
      var direction: vec2f = wave.xy / cycles;
      var sine: f32 = kept * sin(angle);
      var cosine: f32 = kept * cos(angle);
      displacement += vec3f(-direction.x * wave.w * sine, wave.z * cosine, -direction.y * wave.w * sine);
      slope -= direction * (steepness * sine);
      jacobian -= vec3f(direction * direction, direction.x * direction.y) * (OCEAN_TURN * cycles * wave.w * cosine);
      compression += vec2f(cosine, 0.5 * cosine - 0.866 * sine) * (OCEAN_TURN * cycles * wave.w);
    }
    if (i + 1 == count) {
      break;
    }
  }
  var determinant: f32 = oceanMax1(jacobian.x * jacobian.y - jacobian.z * jacobian.z, 0.1);
  return OceanTrains(displacement, (slope * jacobian.yx - slope.yx * jacobian.z) / determinant, lostVariance, compression);
}
