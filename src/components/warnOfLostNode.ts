import { Logger } from "@babylonjs/core/Misc/logger.js";

const warned = /* @__PURE__ */ new WeakSet<object>();

/** Says, once for each node, that its place is no number. `outcome` is what is done about it. */
export function warnOfLostNode(node: { name: string }, outcome: string): void {
  if (warned.has(node)) return;
  warned.add(node);
  Logger.Warn(`babylon-ocean: the position or rotation of the node "${node.name}" is not a number. ${outcome}`);
}
