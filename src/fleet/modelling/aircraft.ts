import type { Triple } from "../../formats/shipObject/vectors.js";
import { TWO_PI } from "../../model/math.js";
import { type Paint, type Shipyard, spaced } from "./shipyard.js";

/** Rings of a fuselage, each given as z, the height of its centre, its half width and its half height. */
function fuselage(sections: readonly (readonly number[])[]): Triple[][] {
  const angles = spaced(0, TWO_PI, 9).slice(1).map((angle) => angle + TWO_PI / 16);
  return sections.map(([z, y, width, height]) => angles.map((angle) => [width * Math.cos(angle), y + height * Math.sin(angle), z]));
}

/** A twin-tailed strike fighter, 17 m long. */
export function jet(yard: Shipyard, wheels: Triple, yaw: number): void {
  yard.at(wheels, { yaw }, () => {
    if (!yard.isFine) return yard.face("light_grey", [[0, 2, 8], [5, 2, -6], [-5, 2, -6]], [0, 1, 0]);
    const body = fuselage([[-8, 1.7, 1, 0.45], [-3, 1.7, 1.45, 0.75], [1.5, 1.8, 1.2, 0.8], [5.5, 1.8, 0.55, 0.6], [9, 1.55, 0.02, 0.02]]);
    yard.loft("haze_grey", body, { smooth: true, caps: ["black", null] });
    yard.ovoid("glass", [0, 2.4, 2.6], [0, 2.25, 6.2], 0.48);
    yard.bothSides(() => {
      yard.plate("haze_grey", [[1, 2, 1.2], [6, 1.9, -1.6], [6, 1.9, -3.2], [1, 2, -3.6]]);
      yard.plate("haze_grey", [[0.5, 2.05, 5], [1.7, 2.05, 0.8], [0.5, 2.05, 0.8]]);
      yard.plate("haze_grey", [[0.9, 1.7, -5.4], [3.4, 1.7, -7.6], [3.4, 1.7, -8.6], [0.9, 1.7, -7.9]]);
      yard.plate("grey", [[0.9, 2.1, -3], [1.8, 4.6, -5.2], [1.8, 4.6, -6.3], [0.9, 2.1, -6.2]]);
      yard.rod("black", [1.4, 0, -2], [1.1, 1.3, -2], 0.15);
    });
    yard.rod("black", [0, 0, 4], [0, 1.3, 4], 0.15);
  });
}

/** A tandem-rotor transport helicopter, 14 m long. Folded, its blades lie along its back. */
export function helicopter(yard: Shipyard, wheels: Triple, yaw: number, paint: Paint, isFolded = false): void {
  yard.at(wheels, { yaw }, () => {
    if (!yard.isFine) return yard.box(paint, [0, 0.4, 0], [2.2, 2.8, 13], 0.8);
    const body = fuselage([[-7, 2.6, 0.6, 0.4], [-4, 1.9, 1.2, 1.3], [4.6, 1.8, 1.2, 1.3], [5.6, 1.75, 1.1, 1.2]]);
    yard.loft(paint, body, { smooth: true });
    yard.loft("glass", fuselage([[5.6, 1.75, 1.1, 1.2], [6.5, 1.5, 0.8, 0.8], [6.9, 1.3, 0.3, 0.3]]), { smooth: true });
    yard.box(paint, [0, 2.6, -5.2], [1.2, 2.2, 3.6], 0.65);
    yard.box(paint, [0, 2.8, 4.3], [1.2, 0.9, 2.8], 0.7);
    yard.bothSides(() => {
      yard.box(paint, [1.5, 0.7, -2.8], [1.3, 0.8, 3], 0.8);
      yard.rod("black", [1.7, 0, -3], [1.7, 0.8, -3], 0.15);
    });
    yard.rod("black", [0, 0, 4.5], [0, 0.8, 4.5], 0.15);
    for (const [y, z, facing] of [[3.9, 4.4, Math.PI], [5, -5.2, 0]]) {
      for (const blade of [-1, 0, 1]) {
        const angle = facing + blade * (isFolded ? 0.12 : TWO_PI / 3) + (isFolded ? 0 : 0.5);
        yard.at([0, y, z], { yaw: angle }, () => yard.plate("black", [[-0.24, 0, 0], [0.24, 0, 0], [0.24, -0.3, 7.6], [-0.24, -0.3, 7.6]]));
      }
    }
  });
}
