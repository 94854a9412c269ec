// The Gerstner trains: regular waves and long-crested systems.

uniform int oceanTrainCount;
uniform float oceanTrainSetDown;
// The origin, as three digits in base 64 and a 1. With a train's phase per digit, 32 bits give its phase anywhere.
uniform vec4 oceanOriginDigitsX;
uniform vec4 oceanOriginDigitsZ;

struct OceanTrains {
  vec3 displacement;
  vec2 slope; // Of the displaced surface.
  float lostVariance; // Of the slopes too fine for the footprint.
  vec2 compression; // Now, and a sixth of a period ago.
};

OceanTrains oceanSumTrains(vec2 rest, float footprint) {
  vec3 displacement = vec3(0.0);
  vec2 slope = vec2(0.0);
  vec3 jacobian = vec3(1.0, 1.0, 0.0);
  float lostVariance = 0.0;
  vec2 compression = vec2(0.0);
  int count = oceanTrainCount;
  vec4 digitsOfX = oceanOriginDigitsX;
  vec4 digitsOfZ = oceanOriginDigitsZ;
  for (int i = 0; i < count; i++) {
    ivec2 texel = ivec2((i & 15) * 3, OCEAN_CASCADES * OCEAN_CASCADE_TEXELS + i / 16);
    vec4 wave = texelFetch(oceanAtlas, texel, 0); // Cycles per metre in x and z, amplitude, horizontal amplitude.
    float cycles = length(wave.xy);
    float kept = 1.0 - smoothstep(0.25, 0.5, cycles * footprint);
    float steepness = OCEAN_TURN * cycles * wave.z;
    lostVariance += 0.5 * steepness * steepness * (1.0 - kept * kept);
    if (kept > 0.0) {
      vec4 phaseByX = texelFetch(oceanAtlas, texel + ivec2(1, 0), 0);
      vec4 phaseByZ = texelFetch(oceanAtlas, texel + ivec2(2, 0), 0);
      float angle = OCEAN_TURN * fract(dot(wave.xy, rest) + dot(phaseByX, digitsOfX) + dot(phaseByZ, digitsOfZ));
      vec2 direction = wave.xy / cycles;
      float sine = kept * sin(angle);
      float cosine = kept * cos(angle);
      displacement += vec3(-direction.x * wave.w * sine, wave.z * cosine, -direction.y * wave.w * sine);
      slope -= direction * (steepness * sine);
      jacobian -= vec3(direction * direction, direction.x * direction.y) * (OCEAN_TURN * cycles * wave.w * cosine);
      compression += vec2(cosine, 0.5 * cosine - 0.866 * sine) * (OCEAN_TURN * cycles * wave.w);
    }
    if (i + 1 == count) {
      break;
    }
  }
  float determinant = max(jacobian.x * jacobian.y - jacobian.z * jacobian.z, 0.1);
  return OceanTrains(displacement, (slope * jacobian.yx - slope.yx * jacobian.z) / determinant, lostVariance, compression);
}

// The set-down goes with the square of the waves' height.
vec3 oceanTrainDisplacement(OceanTrains trains, float gain) {
  return gain * (trains.displacement + vec3(0.0, gain * oceanTrainSetDown, 0.0));
}
