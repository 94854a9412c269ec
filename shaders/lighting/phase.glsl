// Henyey and Greenstein's (1941) phase function, with a mean of 1.
float oceanPhase(float cosine, float asymmetry) {
  float square = asymmetry * asymmetry;
  return (1.0 - square) * pow(1.0 + square - 2.0 * asymmetry * cosine, -1.5);
}
