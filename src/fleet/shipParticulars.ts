/** The ready-made ships. */
export type ShipKind = "destroyer" | "frigate" | "helicopterCarrier" | "aircraftCarrier" | "tanker" | "amphibiousVehicle" | "openBoat";

/** `HullParticulars` with every field given. */
export interface FleetParticulars {
  readonly length: number;
  readonly beam: number;
  readonly draft: number;
  readonly blockCoefficient: number;
  readonly waterplaneCoefficient: number;
  readonly metacentricHeight: number;
  readonly rollGyrationRadius: number;
  readonly pitchGyrationRadius: number;
}

function particulars(length: number, beam: number, draft: number, tonnes: number, waterplane: number, metacentricHeight: number): FleetParticulars {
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

/** Each ship's hull at the waterline, fully loaded, as `ShipMotion` and `WakeSequencer` take it. The manual says which figures are estimates. */
export const ShipParticulars: Readonly<Record<ShipKind, FleetParticulars>> = {
  destroyer: /* @__PURE__ */ particulars(161, 16.8, 6.7, 9000, 0.76, 1.4),
  frigate: /* @__PURE__ */ particulars(124, 14, 4.9, 4200, 0.75, 1.1),
  helicopterCarrier: /* @__PURE__ */ particulars(170, 26, 8.2, 18_500, 0.7, 1.8),
  aircraftCarrier: /* @__PURE__ */ particulars(317, 40.8, 11.3, 101_600, 0.81, 3),
  tanker: /* @__PURE__ */ particulars(320, 58, 20.8, 320_438, 0.9, 5.7),
  amphibiousVehicle: /* @__PURE__ */ particulars(10.67, 3.66, 1.3, 36, 0.98, 0.5),
  openBoat: /* @__PURE__ */ particulars(7.4, 2.2, 0.42, 2.9, 0.73, 0.7),
};
