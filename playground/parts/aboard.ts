import { Vector3, type TransformNode, type UniversalCamera } from "@babylonjs/core";

/** A view that rides on a node. The eye and the target are in the node's own space. */
export function viewAboard(camera: UniversalCamera, node: TransformNode, eye: Vector3, target: Vector3): () => void {
  return () => {
    const { x, y, z } = target.subtract(eye);
    camera.parent = node;
    camera.position.copyFrom(eye);
    camera.rotation.set(-Math.atan2(y, Math.hypot(x, z)), Math.atan2(x, z), 0);
  };
}

/** Keeps a camera at an offset from a node and looking at it, level whatever the node does. */
export function createChase(camera: UniversalCamera): (node: TransformNode | null, offset?: Vector3, turnsWithNode?: boolean) => void {
  let chased: { node: TransformNode; offset: Vector3; turnsWithNode: boolean } | null = null;
  const target = new Vector3();
  camera.getScene().onBeforeRenderObservable.add(() => {
    if (!chased) return;
    const { node, offset, turnsWithNode } = chased;
    const heading = turnsWithNode ? node.rotation.y : 0;
    const [sin, cos] = [Math.sin(heading), Math.cos(heading)];
    target.set(node.position.x, Math.max(node.position.y, 0) + 0.3 * offset.y, node.position.z);
    camera.position.set(target.x + offset.x * cos + offset.z * sin, target.y + 0.7 * offset.y, target.z + offset.z * cos - offset.x * sin);
    camera.setTarget(target);
  });
  return (node, offset = Vector3.Zero(), turnsWithNode = false) => {
    chased = node && { node, offset, turnsWithNode };
    if (node) camera.parent = null;
  };
}
