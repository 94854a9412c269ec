/** The ready-made ships. */
export type ShipKind =
  | "destroyer"
  | "frigate"
  | "helicopterCarrier"
  | "aircraftCarrier"
  | "tanker"
  | "amphibiousVehicle"
  | "openBoat"
  | "speedboat"
  | "jetSki"
  | "yacht";

/** `HullParticulars` with all that describes its form and weight. */
export interface FleetParticulars {
  readonly length: number;
  readonly beam: number;
  readonly draft: number;
  readonly blockCoefficient: number;
  readonly waterplaneCoefficient: number;
  readonly metacentricHeight: number;
  readonly rollGyrationRadius: number;
  readonly pitchGyrationRadius: number;
  /** Of a hull that planes. */
  readonly deadrise?: number;
}

function particulars(
  length: number,
  beam: number,
  draft: number,
  tonnes: number,
  waterplane: number,
  metacentricHeight: number,
): FleetParticulars {
  const seaWaterDensity = 1.025;
  return Object.freeze({
    length,
    beam,
    draft,
    blockCoefficient: tonnes / seaWaterDensity / (length * beam * draft),
    waterplaneCoefficient: waterplane,
    metacentricHeight,
    rollGyrationRadius: 0.37 * beam,
    pitchGyrationRadius: 0.25 * length,
  });
}

function planing(hull: FleetParticulars, deadrise: number): FleetParticulars {
  return Object.freeze({ ...hull, deadrise });
}

/** Each ship's hull at the waterline, fully loaded, as `ShipMotion` and `WakeSequencer` take it. The manual marks the estimates. */
export const ShipParticulars: Readonly<Record<ShipKind, FleetParticulars>> = {
  destroyer: /* @__PURE__ */ particulars(161, 16.8, 6.7, 9000, 0.76, 1.4),
  frigate: /* @__PURE__ */ particulars(124, 14, 4.9, 4200, 0.75, 1.1),
  helicopterCarrier: /* @__PURE__ */ particulars(170, 26, 8.2, 18_500, 0.7, 1.8),
  aircraftCarrier: /* @__PURE__ */ particulars(317, 40.8, 11.3, 101_600, 0.81, 3),
  tanker: /* @__PURE__ */ particulars(320, 58, 20.8, 320_438, 0.9, 5.7),
  amphibiousVehicle: /* @__PURE__ */ particulars(10.67, 3.66, 1.3, 36, 0.98, 0.5),
  openBoat: /* @__PURE__ */ particulars(7.4, 2.2, 0.42, 2.9, 0.73, 0.7),
  speedboat: /* @__PURE__ */ planing(/* @__PURE__ */ particulars(6.4, 2.2, 0.36, 2.2, 0.8, 1.1), 0.3),
  jetSki: /* @__PURE__ */ planing(/* @__PURE__ */ particulars(2.8, 1.05, 0.27, 0.39, 0.8, 0.35), 0.33),
  yacht: /* @__PURE__ */ particulars(9.5, 3, 0.6, 6.9, 0.68, 1.3),
};
