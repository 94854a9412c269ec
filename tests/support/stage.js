// Runs in the page.

/** An engine of either backend, with one scene at a time and ways to read what it draws. */
export class Stage {
  static async create({ backend, width, height, engineOptions }) {
    const canvas = Object.assign(document.querySelector("canvas"), { width, height });
    const options = { antialias: false, stencil: true, ...engineOptions };
    const engine = backend === "webgpu" ? new BABYLON.WebGPUEngine(canvas, options) : new BABYLON.Engine(canvas, options.antialias, options);
    await engine.initAsync?.();
    return Object.assign(new Stage(), { canvas, engine });
  }

  gpuName() {
    const { vendor, renderer } = this.engine.getInfo();
    return this.engine.isWebGPU ? `${vendor} ${renderer}` : renderer;
  }

  /** Replaces the scene with one that has a camera and nothing else. */
  newScene({ eye = [0, 8, 0], target = [0, 0, 40], rightHanded = false, useFloatingOrigin } = {}) {
    this.scene?.dispose();
    this.scene = new BABYLON.Scene(this.engine, { useFloatingOrigin });
    this.scene.useRightHandedSystem = rightHanded;
    this.camera = new BABYLON.FreeCamera("camera", BABYLON.Vector3.FromArray(eye), this.scene);
    this.camera.minZ = 0.2;
    this.camera.setTarget(BABYLON.Vector3.FromArray(target));
    return this.scene;
  }

  /** Draws the scene through Babylon's default frame graph from now on. */
  async useFrameGraph(rendererSettings = {}) {
    const graph = await BABYLON.NodeRenderGraph.CreateDefaultAsync("graph", this.scene);
    graph.getBlocksByPredicate((block) => block.getClassName() === "NodeRenderGraphClearBlock")[0].color = this.scene.clearColor;
    // Its textures have MSAA, and the pictures that it is compared with have none.
    for (const { creationOptions } of graph.getInputBlocks()) if (creationOptions?.options) creationOptions.options.samples = 1;
    Object.assign(graph.getBlocksByPredicate((block) => block.getClassName() === "NodeRenderGraphObjectRendererBlock")[0], rendererSettings);
    await graph.buildAsync();
    this.scene.frameGraph = graph.frameGraph;
  }

  /** WebGL alone. Babylon logs both events as warnings, which would count as problems. */
  async loseAndRestoreContext() {
    const control = this.engine._gl.getExtension("WEBGL_lose_context");
    BABYLON.Logger.LogLevels = BABYLON.Logger.ErrorLogLevel;
    this.engine.onContextLostObservable.addOnce(() => setTimeout(() => control.restoreContext()));
    control.loseContext();
    await new Promise((resolve) => this.engine.onContextRestoredObservable.addOnce(resolve));
    await this.settle();
    BABYLON.Logger.LogLevels = BABYLON.Logger.AllLogLevel;
  }

  draw() {
    this.engine.beginFrame();
    this.scene.render();
    this.engine.endFrame();
  }

  /** Draws a frame and waits until the GPU has finished it. */
  async frame() {
    this.draw();
    if (this.engine.isWebGPU) await this.engine._device.queue.onSubmittedWorkDone();
    else await this.engine.readPixels(0, 0, 1, 1);
  }

  /** Waits for every shader and texture, and draws until the picture is complete. */
  async settle(ocean) {
    await ocean?.whenReadyAsync();
    await this.frame();
    await this.scene.whenReadyAsync(true);
    await this.frame();
  }

  #capture() {
    this.draw();
    const copy = Object.assign(document.createElement("canvas"), { width: this.canvas.width, height: this.canvas.height });
    copy.getContext("2d").drawImage(this.canvas, 0, 0);
    return copy;
  }

  picture() {
    return this.#capture().toDataURL();
  }

  /** Draws a frame, and returns it as ImageData: RGBA bytes, top row first. */
  pixels() {
    return this.#capture().getContext("2d").getImageData(0, 0, this.canvas.width, this.canvas.height);
  }

  /** The square texture that an ocean has bound to a sampler. */
  async readTexture(ocean, sampler) {
    const texture = ocean._renderer.inputs.getTexture(sampler).getInternalTexture();
    return { pixels: await this.engine._readTexturePixels(texture, texture.width, texture.height), size: texture.width };
  }

  /** The world position of what each pixel shows, read from Babylon's depth renderer. */
  async drawnPoints(ocean) {
    const { scene, camera } = this;
    const depthMap = scene.enableDepthRenderer(camera, false, true, BABYLON.Texture.NEAREST_SAMPLINGMODE, true).getDepthMap();
    await this.settle(ocean);
    const depths = await depthMap.readPixels();
    const { width, height } = depthMap.getSize();
    const channels = depths.length / (width * height);
    const points = [];
    for (let pixel = 0; pixel < width * height; pixel++) if (depths[pixel * channels] !== 0) points.push(this.pointAt(pixel, depths[pixel * channels]));
    return points;
  }

  /** The world position at a depth in view space. Pixels are counted from the bottom row. */
  pointAt(pixel, depth) {
    const { camera } = this;
    const { width, height } = this.canvas;
    const projection = camera.getProjectionMatrix().m;
    const scale = camera.mode === BABYLON.Camera.ORTHOGRAPHIC_CAMERA ? 1 : Math.abs(depth);
    const x = ((2 * ((pixel % width) + 0.5)) / width - 1) / projection[0];
    const y = ((2 * (Math.floor(pixel / width) + 0.5)) / height - 1) / projection[5];
    return BABYLON.Vector3.TransformNormal(new BABYLON.Vector3(x * scale, y * scale, depth), camera.getWorldMatrix()).addInPlace(camera.position);
  }

  /** The rms of drawn height less queried height, over the water within `range` of the camera. */
  async heightError(ocean, range) {
    const near = (await this.drawnPoints(ocean)).filter((point) => BABYLON.Vector3.Distance(point, this.camera.position) < range);
    const sum = near.reduce((total, { x, y, z }) => total + (y - ocean.getHeightAt(x, z)) ** 2, 0);
    return { rms: Math.sqrt(sum / near.length), pixels: near.length };
  }
}
