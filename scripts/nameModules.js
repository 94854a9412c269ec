// A TypeDoc plugin: names each module by its import path, such as "babylon-ocean/model", in place of its folder.
import { Converter } from "typedoc";
import { MANIFEST } from "./entryPoints.js";

export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) module.name = module.name === "index" ? MANIFEST.name : `${MANIFEST.name}/${module.name}`;
  });
}
