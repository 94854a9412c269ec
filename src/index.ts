export { WaterSample } from "./model/waterSample.js";
export * from "./components/oceanSystem/index.js";
