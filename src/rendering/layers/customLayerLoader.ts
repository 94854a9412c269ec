import type { SeaRenderer } from "../seaRenderer.js";
import type { CustomLayers } from "./customLayers.js";

/** Keeps a painter while the sea has layers of the game's own. A game that has none never downloads it. */
export class CustomLayerLoader {
  /** Why it could not be downloaded, or an empty string. */
  public error = "";
  private _painter: CustomLayers | undefined;
  private _create: typeof CustomLayers | undefined;
  private _isLoading = false;

  public constructor(private readonly _renderer: SeaRenderer) {}

  public get isReady(): boolean {
    return this._painter !== undefined || !this._isWanted;
  }

  private get _isWanted(): boolean {
    return this._renderer.model._customLayers.length > 0;
  }

  public follow(): void {
    if (!this._isWanted) this.dispose();
    else if (this._create) this._painter ??= new this._create(this._renderer);
    else if (!this._isLoading) this._load();
  }

  public dispose(): void {
    this._painter?.dispose();
    this._painter = undefined;
  }

  private _load(): void {
    this._isLoading = true;
    import("./customLayers.js").then(
      (module) => (this._create = module.CustomLayers),
      (error: unknown) => (this.error = `The code that draws surface layers could not be downloaded: ${String(error)}`),
    );
  }
}
