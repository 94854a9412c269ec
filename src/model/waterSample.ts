import { Triple, type XYZ } from "./math.js";

/** Everything about the water at one place and time. Make one, and pass it to `sampleToRef` again and again. */
export class WaterSample {
  public height = 0;
  /** False wherever no water stands. On dry land, `height` is then the ground's. */
  public hasWater = true;
  public normal: XYZ = new Triple(0, 1, 0);
  /** Of the water at the surface, orbital motion and current together. */
  public velocity: XYZ = new Triple();
  /** Mean transport: Stokes drift and currents. */
  public drift: XYZ = new Triple();
  /** Still-water depth: Infinity in deep water, negative on land. */
  public depth = Infinity;
  /** Of the dominant wave at this place. */
  public waveDirection = 0;
  public phaseSpeed = 0;
  public groupSpeed = 0;
  /** 0 to 1: how strongly the wave is breaking here and now. */
  public breaking = 0;
}
