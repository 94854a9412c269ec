import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { freeVariableName } from "../babylon/nodeMaterials.js";
import type { ShaderStore } from "./linking/shaderLibrary.js";

/** Calls shader functions that give a struct, from a material's `main`. In GLSL a struct is a variable for each member. */
export class StructCaller {
  public constructor(
    private readonly _store: ShaderStore,
    private readonly _state: NodeMaterialBuildState,
  ) {}

  /** Returns the name of the result. */
  public call(struct: string, name: string, parameters: readonly string[]): string {
    const result = freeVariableName(this._state, `the${struct}`);
    if (this._store.language === "wgsl") this._state.compilationString += `let ${result} = ${name}(${parameters.join(", ")});\n`;
    else {
      const declarations = this._members(struct, result).map((member) => `${member};\n`);
      this._state.compilationString += `${declarations.join("")}${name}(${[...parameters, this.whole(struct, result)].join(", ")});\n`;
    }
    return result;
  }

  /** A result, as arguments to another function. */
  public whole(struct: string, result: string): string {
    if (this._store.language === "wgsl") return result;
    return this._members(struct, result).map((member) => member.split(" ")[1]).join(", ");
  }

  public member(result: string, name: string): string {
    return `${result}${this._store.language === "wgsl" ? "." : "_"}${name}`;
  }

  private _members(struct: string, result: string): string[] {
    return this._store.symbols.get(struct)![1].replaceAll("@", result).split(",");
  }
}
