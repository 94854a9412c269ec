import { Observable } from "@babylonjs/core/Misc/observable.js";
import { Inland, type InlandKind, type InlandParts } from "../../model/inland/inland.js";
import type { OptionSchema } from "../../model/options/optionSchema.js";
import { disposedError, invalidValue, isRecord, readOption, readOptions } from "../../model/options/readOptions.js";
import { notifySafely } from "../notifySafely.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";

/** @internal What tells one class of inland component from another. */
export interface InlandRecipe<Settings, Kind extends InlandKind = InlandKind> {
  type: string;
  /** Such as "river". */
  noun: string;
  kind: Kind;
  schema: OptionSchema;
  defaults: Partial<Settings>;
  /** Options that do not change its shape. */
  shapeless: readonly string[];
  /** Makes the model's part, or throws. It may complete `settings` from the options that have changed. */
  build(settings: Settings, changes: Partial<Settings>, ocean: OceanSystem): InlandParts[Kind];
}

/** What lakes, rivers, local water and dry places have in common: options that make one part of the model. */
export abstract class InlandComponent<Options extends object> implements OceanComponent {
  public readonly onDisposeObservable = new Observable<this>();
  /** @internal */
  public _part!: InlandParts[InlandKind];
  /** @internal */
  public readonly _settings: Options;
  private readonly _recipe: InlandRecipe<Options>;
  private _isDisposed = false;

  /** @internal */
  protected constructor(
    public readonly name: string,
    public readonly ocean: OceanSystem,
    recipe: InlandRecipe<Options>,
    options: Options,
  ) {
    requireOcean(ocean);
    const { type, schema, defaults } = (this._recipe = recipe);
    this._settings = { ...defaults } as Options;
    this._apply(readOptions<Options>(schema, options), true);
    for (const option of Object.keys(schema)) {
      const set = (value: unknown): void => this.setOptions({ [option]: readOption(schema[option], value, option) } as Partial<Options>);
      Object.defineProperty(this, option, { enumerable: true, configurable: true, get: () => Reflect.get(this._settings, option), set });
    }
    ocean._addComponent(this, { type, component: this, schema, values: this._settings });
  }

  public get isDisposed(): boolean {
    return this._isDisposed;
  }

  public getClassName(): string {
    return this._recipe.type;
  }

  /** Changes several options at once. An invalid call throws and changes nothing. */
  public setOptions(options: Partial<Options>): void {
    const { noun, schema, shapeless } = this._recipe;
    if (this._isDisposed) throw disposedError(noun, this.name);
    if (!isRecord(options)) throw invalidValue("options", "an object", options);
    const optional = Object.fromEntries(Object.entries(schema).map(([option, spec]) => [option, { ...spec, required: false }]));
    const changes = readOptions<Partial<Options>>(optional, options);
    this._apply(changes, Object.keys(changes).some((option) => !shapeless.includes(option)));
  }

  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    Inland.Replace(this.ocean.model, this._recipe.kind, this._part, null);
    this.ocean._removeComponent(this);
    notifySafely(this.onDisposeObservable, this);
    this.onDisposeObservable.clear();
  }

  /** @internal The options that would make it again, as plain JSON. */
  public _storedOptions(): object {
    return { ...this._settings };
  }

  private _apply(changes: Partial<Options>, isNewShape: boolean): void {
    const settings = { ...this._settings, ...changes };
    if (isNewShape) {
      const part = this._recipe.build(settings, changes, this.ocean);
      Inland.Replace(this.ocean.model, this._recipe.kind, this._part ?? null, part);
      this._part = part;
    }
    // They are handed out again, and an edit in place would not reach the water.
    for (const value of Object.values(changes)) if (Array.isArray(value)) Object.freeze(value).forEach(Object.freeze);
    Object.assign(this._settings, settings);
    if ("look" in this._part) this._part.look = this._settings;
  }
}
