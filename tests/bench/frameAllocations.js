/** A number that Chromium has boxed takes this many bytes. Any object, array or closure takes more. */
const BOX_BYTES = 12;
const FRAMES = 100;
/** The engine's optimizer puts its code on the same heap, once for each function. What comes this often is the frame's own. */
const RECURRING = FRAMES / 5;

/**
 * Calls `drawFrames(count)` in the page under the heap profiler, which sees what is collected too. Returns the bytes a frame that Babylon's
 * code took and that this package's took as boxed numbers, and the functions of this package that keep making objects.
 */
export async function frameAllocations({ page, run }, drawFrames) {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.startSampling", { samplingInterval: 1, includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true });
  await run(drawFrames, FRAMES);
  const { profile } = await session.send("HeapProfiler.stopSampling");
  const makers = new Map();
  // The engine's own functions have no file, so what they make is their caller's.
  const visit = ({ id, callFrame, children }, caller) => {
    makers.set(id, callFrame.url ? callFrame : caller);
    for (const child of children) visit(child, makers.get(id));
  };
  visit(profile.head);

  const madeIn = (file) => profile.samples.filter(({ nodeId }) => makers.get(nodeId)?.url.endsWith(file));
  const bytesAFrame = (samples) => samples.reduce((sum, { size }) => sum + size, 0) / FRAMES;
  const own = madeIn("ocean.js");
  const objectCounts = new Map();
  for (const { nodeId, size } of own.filter(({ size }) => size > BOX_BYTES)) {
    const kind = `${size} bytes in ${makers.get(nodeId).functionName}`;
    objectCounts.set(kind, (objectCounts.get(kind) ?? 0) + 1);
  }
  return {
    babylon: bytesAFrame(madeIn("babylon.js")),
    boxes: bytesAFrame(own.filter(({ size }) => size <= BOX_BYTES)),
    objects: [...objectCounts].filter(([, count]) => count >= RECURRING).map(([kind]) => kind),
  };
}
