import { ShadowGenerator, type AbstractMesh, type DirectionalLight } from "@babylonjs/core";

/** Makes a sun cast the shadows of some meshes, however far the first of them travels. */
export function castShadows(sun: DirectionalLight, casters: AbstractMesh[]): void {
  const shadows = new ShadowGenerator(2048, sun);
  shadows.usePercentageCloserFiltering = true;
  shadows.filteringQuality = ShadowGenerator.QUALITY_MEDIUM;
  shadows.bias = 0.0002;
  shadows.normalBias = 0.08;
  for (const caster of casters) shadows.addShadowCaster(caster);
  for (const mesh of shadows.getShadowMap()!.renderList!) mesh.receiveShadows = true;
  sun.shadowMinZ = 1;
  sun.shadowMaxZ = 800;
  sun.getScene().onBeforeRenderObservable.add(() => sun.direction.scaleToRef(-400, sun.position).addInPlace(casters[0].position));
}
