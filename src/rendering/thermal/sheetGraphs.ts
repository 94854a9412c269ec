import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";

/** The outputs of a node graph that places and shades a sheet of thrown water. */
export type SheetNodes = Record<"clipPosition" | "fromEye" | "rgb" | "alpha", NodeMaterialConnectionPoint>;

/** For each mesh of such sheets, what makes its graph anew, so that a thermal view can shade the same shape. */
export const sheetGraphs = /* @__PURE__ */ new WeakMap<object, () => SheetNodes>();
