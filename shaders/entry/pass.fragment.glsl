varying vec2 vUV;

void main(void) {
  gl_FragColor = oceanPass(vUV);
}
