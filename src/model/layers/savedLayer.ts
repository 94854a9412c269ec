import type { SeaModel } from "../seaModel.js";

/** Something added to the open sea, such as a coast, that a snapshot must carry. */
export interface SavedLayer {
  /** @internal Its key in `LAYER_READERS`. */
  readonly _kind: string;
  /** @internal True while its answers are still being worked out off the main thread. */
  readonly _isSolving?: boolean;
  /** @internal Plain JSON. */
  _serialize(): unknown;
  whenReadyAsync?(): Promise<void>;
}

/** Checks what a layer's `_serialize` gave, and adds that layer to `sea`. */
export type LayerReader = (sea: SeaModel, data: unknown, path: string) => void;

/** Each kind of layer enters its reader here, so that a game which uses none of them bundles none of their code. */
export const LAYER_READERS = /* @__PURE__ */ new Map<string, LayerReader>();
