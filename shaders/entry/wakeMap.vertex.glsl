attribute vec4 place;
attribute vec4 first;
attribute vec4 second;
attribute vec4 third;
uniform vec4 oceanWakeLevel; // xy: its centre. z: 1 over its half-width. w: metres by which to widen a ribbon.
varying vec4 vPlace;
varying vec4 vFirst;
varying vec4 vSecond;
varying vec4 vThird;

void main(void) {
  float widening = oceanWakeLevel.w * sign(first.x);
  vec2 local = (place.xy + widening * place.zw - oceanWakeLevel.xy) * oceanWakeLevel.z;
  vPlace = vec4(local, place.zw);
  vFirst = vec4(first.x + widening, first.yzw);
  vSecond = second;
  vThird = third;
  gl_Position = vec4(local, 0.0, 1.0);
}
