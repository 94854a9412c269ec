import { LayerOrder } from "../layers/layerOrder.js";
import type { SeaModel } from "../seaModel.js";
import type { Shore } from "./shore.js";

/** Null while the sea has no coast. It has a file of its own, so that asking does not bundle the shore's code. */
export function shoreOf(sea: SeaModel): Shore | null {
  return sea._surface.find(LayerOrder.shore) as Shore | null;
}
