varying vec4 vPlace;
varying vec4 vFirst;
varying vec4 vSecond;
varying vec4 vThird;

void main(void) {
  gl_FragColor = oceanWakeTexel(vPlace, vFirst, vSecond, vThird);
}
