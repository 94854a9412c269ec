// Bundled into the pages that open Babylon's Node Material Editor. By its file, since page bundles leave out the editors' packages.
export { NodeEditor } from "@babylonjs/node-editor/dist/babylon.nodeEditor.js";
