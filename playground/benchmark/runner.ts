import { Engine, WebGPUEngine } from "@babylonjs/core";
import { createCase } from "./cases";
import { timeFrames, type FrameTime } from "./timing";

export interface Runner {
  canvas: HTMLCanvasElement;
  /** The GPU, the backend, the size and Babylon's version. */
  description: string;
  measure(name: string): Promise<FrameTime>;
  dispose(): void;
}

const ENGINE_OPTIONS = { antialias: false, stencil: true, powerPreference: "high-performance" } as const;

async function createEngine(canvas: HTMLCanvasElement, backend: string): Promise<Engine | WebGPUEngine> {
  if (backend === "webgl2") return new Engine(canvas, false, { ...ENGINE_OPTIONS });
  if (!(await navigator.gpu?.requestAdapter())) throw new Error("This browser has no WebGPU.");
  const engine = new WebGPUEngine(canvas, { ...ENGINE_OPTIONS });
  await engine.initAsync();
  return engine;
}

/** An engine on a canvas of its own, whose pixels do not follow its size on the page. */
export async function createRunner(backend: string, width: number, height: number): Promise<Runner> {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const engine = await createEngine(canvas, backend);
  if (engine instanceof Engine && engine.webGLVersion < 2) {
    engine.dispose();
    throw new Error("This browser has no WebGL2.");
  }
  engine.setSize(width, height);
  let isLost = false;
  engine.onContextLostObservable.add(() => (isLost = true));
  const { vendor, renderer } = engine.getInfo();
  const gpu = engine.isWebGPU ? `${vendor} ${renderer}` : renderer;
  const size = `${engine.getRenderWidth()} × ${engine.getRenderHeight()}`;
  return {
    canvas,
    description: `${gpu}; ${engine.isWebGPU ? "WebGPU" : "WebGL2"}; ${size}, no MSAA; Babylon.js ${Engine.Version}`,
    async measure(name) {
      const bench = createCase(engine, name);
      try {
        const time = await timeFrames(bench);
        // Frames that are not drawn would look very fast.
        if (isLost) throw new Error(`The GPU gave up during "${name}". Try a smaller size.`);
        return time;
      } finally {
        bench.scene.dispose();
      }
    },
    dispose: () => engine.dispose(),
  };
}
