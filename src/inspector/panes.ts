import { Tools } from "@babylonjs/core/Misc/tools.js";
import type { Observable } from "@babylonjs/core/Misc/observable.js";
import * as Inspector from "@babylonjs/inspector";
import { createElement, Fragment, useEffect, useReducer, useState, type ComponentType, type ReactElement } from "react";
import type { OceanSystem } from "../components/oceanSystem/oceanSystem.js";
import { ApplyOceanPreset, SaveOceanPreset } from "../components/saving/index.js";
import type { SurfZone } from "../components/surfZone/surfZone.js";
import { oceanAsCode } from "./asCode.js";
import type { SurfaceView } from "./debug/debugMaterials.js";
import type { DebugViews } from "./debug/debugViews.js";
import { beachPlot, spectrumPlot } from "./plots.js";
import { plotView } from "./plotView.js";
import { changesFor, WEATHERS } from "./weathers.js";

// The Inspector exports these, but takes their declarations from a package that it does not ship.
const { ButtonLine, FileUploadLine, StringDropdownPropertyLine, SwitchPropertyLine } = Inspector as unknown as Record<
  string,
  ComponentType<Record<string, unknown>>
>;

/** Draws a pane again when its owner changes, and once more when the surf has caught up. */
function useChanges<T>(ocean: OceanSystem, changed?: Observable<T>): void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const follow = (): void => {
      redraw();
      ocean.model.whenReadyAsync().then(redraw, redraw);
    };
    follow();
    const subscriptions = [ocean.onSeaChangedObservable.add(follow), ocean.onTransitionEndedObservable.add(follow), changed?.add(follow)];
    return () => subscriptions.forEach((subscription) => subscription?.remove());
  }, [ocean, changed]);
}

export function SpectrumPane({ ocean }: { ocean: OceanSystem }): ReactElement {
  useChanges(ocean);
  return plotView("Wave spectrum", "#3b8fd0", spectrumPlot(ocean.model));
}

export function BeachPane({ zone }: { zone: SurfZone }): ReactElement | null {
  useChanges(zone.ocean, zone.onBedChangedObservable);
  return zone.isDisposed ? null : plotView("Beach profile", "#c9ae7c", beachPlot(zone));
}

export function PresetsPane({ ocean }: { ocean: OceanSystem }): ReactElement {
  const [outcome, setOutcome] = useState("");
  const attempt = async (work: () => unknown, success: string): Promise<void> => {
    try {
      await work();
      setOutcome(success);
    } catch (error) {
      setOutcome((error as Error).message.replace(/^babylon-ocean: /, ""));
    }
  };
  const save = (): void =>
    Tools.Download(
      new Blob([JSON.stringify(SaveOceanPreset(ocean), null, 2)], { type: "application/json" }),
      `${ocean.name || "ocean"}.json`,
    );
  const load = async (file: File): Promise<void> => ApplyOceanPreset(ocean, new Uint8Array(await file.arrayBuffer()));
  return createElement(
    Fragment,
    null,
    createElement(StringDropdownPropertyLine, {
      label: "Weather",
      value: "",
      options: Object.keys(WEATHERS).map((name) => ({ label: name, value: name })),
      onChange: (name: string) => void attempt(() => ocean.setSea(changesFor(WEATHERS[name], ocean.model.options)), ""),
    }),
    createElement(ButtonLine, { label: "Save preset", onClick: () => void attempt(save, "") }),
    createElement(FileUploadLine, {
      label: "Load preset",
      accept: ".json",
      onClick: (files: FileList) => void attempt(() => load(files[0]), `Loaded ${files[0].name}.`),
    }),
    createElement(ButtonLine, {
      label: "Copy as code",
      onClick: () => void attempt(() => navigator.clipboard.writeText(oceanAsCode(ocean)), "Copied."),
    }),
    createElement("div", { role: "status" }, outcome),
  );
}

const SURFACE_VIEWS: Record<SurfaceView | "shaded", { label: string; legend: string }> = {
  shaded: { label: "Shaded", legend: "" },
  detail: { label: "Level of detail", legend: "A hue for each level of the mesh, with its cells." },
  foam: { label: "Foam", legend: "Foam is white, and the bubbles under it are blue." },
  depth: { label: "Depth", legend: "In surf zones: yellow at the edge, green at 2 m, blue at 8 m. Lines at 1, 2, 4, 8, 16 and 32 m." },
};

export function DebugPane({ views }: { views: DebugViews }): ReactElement {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const change = (changes: Partial<DebugViews>): void => {
    Object.assign(views, changes);
    redraw();
  };
  const surface = views.surface ?? "shaded";
  return createElement(
    Fragment,
    null,
    createElement(StringDropdownPropertyLine, {
      label: "Surface",
      value: surface,
      options: Object.entries(SURFACE_VIEWS).map(([value, { label }]) => ({ label, value })),
      onChange: (view: SurfaceView | "shaded") => change({ surface: view === "shaded" ? null : view }),
    }),
    createElement("div", null, SURFACE_VIEWS[surface].legend),
    createElement(SwitchPropertyLine, {
      label: "Hull strips",
      value: views.showsHullStrips,
      onChange: (showsHullStrips: boolean) => change({ showsHullStrips }),
    }),
  );
}
