import { DirectionalLight, HemisphericLight, Vector3, type Scene } from "@babylonjs/core";
import { OceanSystem, SeaSunLight, type SeaPattern } from "babylon-ocean";
import type { SeaStyle } from "babylon-ocean/model";
import type { Demo } from "../demo";
import { createCamera } from "../parts/camera";

export const title = "Three styles";
export const group = "Your own look";

export function createScene(scene: Scene): Demo {
  new DirectionalLight("sun", new Vector3(-0.6, -0.6, -0.5), scene);
  new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.8;

  const ocean = new OceanSystem("sea", scene, { beaufort: 6, windDirection: 3.7 });
  // It circles, which brings the pattern to life. The other styles keep the scene's sun.
  const seaSun = new SeaSunLight("sea sun", ocean);

  createCamera(scene).view([0, 12, 0], [0, 0, 60])();
  const show = (style: SeaStyle, pattern: SeaPattern = "random") => () => {
    Object.assign(ocean, { style, pattern });
    seaSun.setEnabled(style === "pattern");
  };
  const views = {
    spectral: show("spectral"),
    gerstner: show("gerstner"),
    pattern: show("pattern"),
    mirrored: show("pattern", "mirrored"),
    parallel: show("pattern", "parallel"),
    crossed: show("pattern", "crossed"),
  };
  views.spectral();
  return { ocean, views };
}
