import type { SeaRenderer } from "../../rendering/seaRenderer.js";
import { SurfRenderer } from "../../rendering/surf/surfRenderer.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { findObserver } from "../findObserver.js";

const drawings = /* @__PURE__ */ new WeakMap<OceanSystem, SurfDrawing>();

/** The one renderer that all the surf zones of an ocean share. It goes with the last of them. */
export class SurfDrawing implements OceanComponent {
  private readonly _surf: SurfRenderer;
  private readonly _eye = { x: 0, z: 0 };
  private _users = 0;

  private constructor(
    private readonly _ocean: OceanSystem,
    renderer: SeaRenderer,
  ) {
    this._surf = new SurfRenderer(renderer, _ocean.model);
    _ocean._addComponent(this);
    drawings.set(_ocean, this);
  }

  /** Null where nothing is drawn. */
  public static Acquire(ocean: OceanSystem): SurfDrawing | null {
    if (!ocean._renderer) return null;
    const drawing = drawings.get(ocean) ?? new SurfDrawing(ocean, ocean._renderer);
    drawing._users++;
    return drawing;
  }

  public release(): void {
    if (--this._users === 0) this.dispose();
  }

  public _prepareFrame(): void {
    findObserver(this._ocean.getScene(), this._eye);
    this._surf.prepareFrame(this._eye);
  }

  public dispose(): void {
    if (drawings.get(this._ocean) !== this) return;
    drawings.delete(this._ocean);
    this._ocean._removeComponent(this);
    this._surf.dispose();
  }
}
