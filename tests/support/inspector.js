// Bundled into the pages that open Babylon's Inspector.
export { ShowInspector } from "@babylonjs/inspector";
export { OceanInspectorService } from "babylon-ocean/inspector";
