import type { ShaderResources } from "../../babylon/shaderResources.js";
import type { LinkedProgram } from "./linker.js";
import { OPTIONAL_FEATURES, type ShaderFeature } from "./shaderFeature.js";

export interface FittedProgram {
  readonly program: LinkedProgram;
  /** In words, for a warning. */
  readonly dropped: readonly string[];
  readonly shortage: string;
}

/** What the program has too many of, or an empty string. */
function shortageOf({ textures, varyings }: LinkedProgram, room: ShaderResources): string {
  if (textures.fragment.size > room.fragmentTextures || textures.vertex.size > room.vertexTextures) return "textures";
  return varyings > room.varyings ? "varyings" : "";
}

/** Links with every feature if the `room` that the rest of a material leaves allows it, and otherwise without the least. */
export function fitToDevice(
  linkWith: (features: readonly ShaderFeature[]) => LinkedProgram,
  features: readonly ShaderFeature[],
  room: ShaderResources,
): FittedProgram {
  let program = linkWith(features);
  const shortage = shortageOf(program, room);
  if (!shortage) return { program, dropped: [], shortage };

  // Features share textures, so each is tried on top of those that matter more.
  let kept = features.filter(({ optional }) => !optional);
  const dropped: string[] = [];
  program = linkWith(kept);
  for (const name of [...OPTIONAL_FEATURES].reverse()) {
    const tried = features.filter((feature) => feature.optional === name || kept.includes(feature));
    if (tried.length === kept.length) continue;
    const larger = linkWith(tried);
    if (shortageOf(larger, room)) dropped.push(name);
    else [kept, program] = [tried, larger];
  }
  return { program, dropped, shortage };
}
