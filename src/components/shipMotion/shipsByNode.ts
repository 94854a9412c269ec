import type { Node } from "@babylonjs/core/node.js";
import type { ShipMotion } from "./shipMotion.js";

/** The ship that moves each node. It is apart from the class, so that asking does not bundle that. */
export const shipsByNode = /* @__PURE__ */ new WeakMap<Node, ShipMotion>();
