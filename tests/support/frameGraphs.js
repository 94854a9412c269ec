// Runs in the page.

/** Gives the stage a frame graph that fills geometry textures first, as SSAO and depth of field need, and ends with a glow of no strength. */
export async function useDeferredGraph() {
  const { scene, camera } = stage;
  const { Constants } = BABYLON;
  const graph = (scene.frameGraph = new BABYLON.FrameGraph(scene));
  graph.optimizeTextureAllocation = false;
  const add = (Task, settings) => {
    const task = Object.assign(new Task(`task ${graph.tasks.length}`, graph, scene), settings);
    graph.addTask(task);
    return task;
  };
  const texture = (format) =>
    graph.textureManager.createRenderTargetTexture("target", { size: { width: 100, height: 100 }, sizeIsPercentage: true, options: { types: [Constants.TEXTURETYPE_UNSIGNED_BYTE], formats: [format], samples: 1 } });
  const cleared = (targetTexture) =>
    add(BABYLON.FrameGraphClearTextureTask, { targetTexture, depthTexture: texture(Constants.TEXTUREFORMAT_DEPTH32_FLOAT), clearColor: targetTexture !== undefined, clearDepth: true });
  const view = { camera, objectList: { meshes: scene.meshes, particleSystems: scene.particleSystems } };
  const floats = (type, textureFormat) => ({ type, textureFormat, textureType: Constants.TEXTURETYPE_FLOAT });

  const textureDescriptions = [
    floats(Constants.PREPASS_DEPTH_TEXTURE_TYPE, Constants.TEXTUREFORMAT_RED),
    floats(Constants.PREPASS_SCREENSPACE_DEPTH_TEXTURE_TYPE, Constants.TEXTUREFORMAT_RED),
    floats(Constants.PREPASS_NORMAL_TEXTURE_TYPE, Constants.TEXTUREFORMAT_RGBA),
  ];
  const geometry = add(BABYLON.FrameGraphGeometryRendererTask, { ...view, depthTexture: cleared().outputDepthTexture, textureDescriptions, renderTransparentMeshes: false });
  const { outputTexture: targetTexture, outputDepthTexture: depthTexture } = cleared(texture(Constants.TEXTUREFORMAT_RGBA));
  const objects = add(BABYLON.FrameGraphObjectRendererTask, { ...view, targetTexture, depthTexture, isMainObjectRenderer: true });
  const glow = add(BABYLON.FrameGraphGlowLayerTask, { targetTexture: objects.outputTexture, objectRendererTask: objects });
  glow.layer.intensity = 0;
  add(BABYLON.FrameGraphCopyToBackbufferColorTask, { sourceTexture: glow.outputTexture });
  await graph.buildAsync();
  return geometry;
}

/** Each pixel of the geometry textures, bottom row first. */
export async function readGeometry(geometry) {
  const { width, height } = stage.canvas;
  const read = async (handle) => {
    const values = await stage.engine._readTexturePixels(stage.scene.frameGraph.textureManager.getTextureFromHandle(handle), width, height);
    const channels = values.length / (width * height);
    return (pixel) => Array.from(values.subarray(channels * pixel, channels * (pixel + 1)));
  };
  const [depth, screenDepth, normal] = [await read(geometry.geometryViewDepthTexture), await read(geometry.geometryScreenDepthTexture), await read(geometry.geometryViewNormalTexture)];
  return Array.from({ length: width * height }, (_, pixel) => ({ depth: depth(pixel)[0], screenDepth: screenDepth(pixel)[0], normal: BABYLON.Vector3.FromArray(normal(pixel)) }));
}
