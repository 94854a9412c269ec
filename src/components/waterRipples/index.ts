export { WaterRipples, type RippleDrop, type WaterRipplesOptions } from "./waterRipples.js";
