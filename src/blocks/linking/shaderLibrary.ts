import { Logger } from "@babylonjs/core/Misc/logger.js";

export type Language = "glsl" | "wgsl";

/**
 * One global of shaders/, as scripts/shaders translates it.
 * - "code": a function, a constant or a WGSL struct.
 * - "members": the variables that stand for a struct in GLSL, with "@" for its name.
 * - "texture": its declaration, and its GLSL type.
 * - "uniform", "varying" and "parameter" (a constant that the linker supplies): its type in this language, and in GLSL.
 */
export type ShaderSymbol = readonly [
  kind: "code" | "members" | "texture" | "uniform" | "varying" | "parameter",
  text: string,
  type?: string,
];
export type ShaderSymbols = Readonly<Record<string, ShaderSymbol>>;

/** Shaders that are downloaded together, in the one language that an engine needs. */
export type ShaderLibrary = Readonly<Record<Language, () => Promise<{ symbols: ShaderSymbols }>>>;

interface Download {
  readonly finished: Promise<void>;
  isLoaded: boolean;
}

/** All that has been downloaded in one language. */
export class ShaderStore {
  public readonly symbols = new Map<string, ShaderSymbol>();
  /** Why a library could not be downloaded, or an empty string. */
  public error = "";
  private readonly _downloads = new Map<ShaderLibrary, Download>();

  public constructor(public readonly language: Language) {}

  /** Starts to download those that are missing. */
  public hasAll(libraries: readonly ShaderLibrary[]): boolean {
    let hasAll = true;
    for (let index = 0; index < libraries.length; index++) if (!this._download(libraries[index]).isLoaded) hasAll = false;
    return hasAll;
  }

  /** Resolves to false if one could not be downloaded. */
  public async loadAsync(libraries: readonly ShaderLibrary[]): Promise<boolean> {
    await Promise.all(libraries.map((library) => this._download(library).finished));
    return this.hasAll(libraries);
  }

  private _download(library: ShaderLibrary): Download {
    return this._downloads.get(library) ?? this._start(library);
  }

  private _start(library: ShaderLibrary): Download {
    const finished = library[this.language]().then(
      ({ symbols }) => {
        for (const name in symbols) this.symbols.set(name, symbols[name]);
        download.isLoaded = true;
      },
      (error: unknown) => {
        this.error = `Its shaders could not be downloaded: ${String(error)}`;
        Logger.Error(`babylon-ocean: the sea cannot be drawn. ${this.error}`);
      },
    );
    const download = { finished, isLoaded: false };
    this._downloads.set(library, download);
    return download;
  }
}

const stores: Partial<Record<Language, ShaderStore>> = {};

export function shaderStore(isWgsl: boolean): ShaderStore {
  const language = isWgsl ? "wgsl" : "glsl";
  return (stores[language] ??= new ShaderStore(language));
}
