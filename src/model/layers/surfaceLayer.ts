/** A game's own change to the water, such as a whirlpool. Queries, ships and the picture all follow its one function. */
export interface SurfaceLayer {
  /** The layer changes nothing outside this circle. Both are read anew each time, so it may move and grow. */
  readonly center: { readonly x: number; readonly z: number };
  readonly radius: number;
  /** Writes what the layer adds at world (x, z) and sea time. `result` comes zeroed. */
  sample(x: number, z: number, time: number, result: LayerSample): void;
}

/** What a `SurfaceLayer` adds at one place. */
export interface LayerSample {
  /** In metres. */
  height: number;
  /** From 0 to 1. */
  foam: number;
  /** In metres a second. */
  flowX: number;
  flowZ: number;
}
