// Each holds the slopes along x and z of two tiles. 0 to 255 spans 4.5 standard deviations each way, with zero at 128.
uniform sampler2D oceanShortSlopes;
uniform sampler2D oceanLongSlopes;
uniform sampler2D oceanRippleSlopes;
