export interface Part {
  dispose(): void;
}

/** Keeps a part of the drawing while it is wanted. A game that never wants it never downloads it. */
export class LazyPart {
  /** Why it could not be downloaded, or an empty string. */
  public error = "";
  private _part: Part | undefined;
  private _create: (() => Part) | undefined;
  private _isLoading = false;

  /** `what` is such as "rain". `_load` resolves to the function that makes the part. */
  public constructor(
    private readonly _what: string,
    private readonly _isWanted: () => boolean,
    private readonly _load: () => Promise<() => Part>,
  ) {}

  public get isReady(): boolean {
    return this._part !== undefined || !this._isWanted();
  }

  public follow(): void {
    if (!this._isWanted()) this.dispose();
    else if (this._create) this._part ??= this._create();
    else if (!this._isLoading) this._download();
  }

  public dispose(): void {
    this._part?.dispose();
    this._part = undefined;
  }

  private _download(): void {
    this._isLoading = true;
    this._load().then(
      (create) => (this._create = create),
      (error: unknown) => (this.error = `The code that draws ${this._what} could not be downloaded: ${String(error)}`),
    );
  }
}
