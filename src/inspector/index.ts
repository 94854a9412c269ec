export { OceanInspectorService } from "./service.js";
