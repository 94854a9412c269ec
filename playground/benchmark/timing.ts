import { RawTexture, type AbstractEngine } from "@babylonjs/core";
import type { BenchScene } from "./cases";

export interface FrameTime {
  /** From one frame to the next, with the CPU and the GPU both kept busy. */
  milliseconds: number;
  /** Of that, the time that the main thread takes to hand the frame over. */
  mainThreadMilliseconds: number;
}

/** Long enough that every pass runs in every frame. */
const SEA_STEP = 1 / 30;
/** A batch must dwarf the browser's coarse clock, and the wait for the GPU at its end. */
const BATCH_MILLISECONDS = 150;
const MOST_FRAMES_IN_A_BATCH = 256;
const BATCHES = 5;
/** A new sea replays its foam in its second and third frames. */
const WARM_UP_FRAMES = 3;

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
const letPagePaint = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Returns a wait for all that the GPU has been given. Only a read can tell that on both backends. */
function gpuWaiter(engine: AbstractEngine, { scene }: BenchScene): () => Promise<unknown> {
  if (!engine.isWebGPU) return () => engine.readPixels(0, 0, 1, 1);
  // WebGPU cannot read its canvas, but its queue runs in order.
  const texel = RawTexture.CreateRGBATexture(new Uint8Array(4), 1, 1, scene, false);
  return () => texel.readPixels()!;
}

/** Draws frames back to back, outside the browser's animation loop, so that the screen's refresh rate plays no part. */
export async function timeFrames(bench: BenchScene): Promise<FrameTime> {
  const { scene, ocean } = bench;
  const engine = scene.getEngine();
  const waitForGpu = gpuWaiter(engine, bench);

  async function batch(frames: number): Promise<FrameTime> {
    await letPagePaint();
    const start = performance.now();
    for (let frame = 0; frame < frames; frame++) {
      ocean?.step(SEA_STEP);
      engine.beginFrame();
      scene.render();
      engine.endFrame();
      // A phone's driver would otherwise drop a frame that the next one clears.
      if (!engine.isWebGPU) engine.flushFramebuffer();
    }
    const handedOver = performance.now();
    await waitForGpu();
    return { milliseconds: (performance.now() - start) / frames, mainThreadMilliseconds: (handedOver - start) / frames };
  }

  await ocean?.whenReadyAsync();
  await scene.whenReadyAsync(true);
  await batch(WARM_UP_FRAMES);
  let frames = 1;
  while (frames < MOST_FRAMES_IN_A_BATCH && (await batch(frames)).milliseconds * frames < BATCH_MILLISECONDS) frames *= 2;
  const times: FrameTime[] = [];
  while (times.length < BATCHES) times.push(await batch(frames));
  return {
    milliseconds: median(times.map((time) => time.milliseconds)),
    // A driver makes the main thread wait when its queue is full, so the least is nearest to the work itself.
    mainThreadMilliseconds: Math.min(...times.map((time) => time.mainThreadMilliseconds)),
  };
}
