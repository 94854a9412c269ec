import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { LEVELS, SLICES, type HullSurvey } from "../../model/hull/hullSurvey.js";
import { clamp, type XYZ } from "../../model/math.js";
import type { HullFrame } from "../shipMotion/hullFrame.js";
import { surveyNode } from "../shipMotion/measureNode.js";

/** The true half-breadths of a node's hull, for a bow wave to cling to. */
export class HullSides {
  private constructor(
    private readonly _survey: HullSurvey,
    private readonly _origin: XYZ,
  ) {}

  /** Null if the node's meshes are missing, or are not a hull of about this length. */
  public static Measure(node: TransformNode, frame: HullFrame, length: number): HullSides | null {
    try {
      const { survey } = surveyNode(node, node, frame);
      const ratio = (survey.slices.end - survey.slices.start) / length;
      return ratio > 0.85 && ratio < 1.35 ? new HullSides(survey, frame.origin) : null;
    } catch {
      return null;
    }
  }

  /** At metres ahead of amidships, and over the waterline. */
  public halfBreadthAt(z: number, y: number): number {
    const { _survey: survey, _origin: origin } = this;
    const level = clamp(survey.levels.firstFrom(y + origin.y), 0, LEVELS - 1);
    const place = (z + origin.z - survey.slices.start) / survey.slices.step - 0.5;
    const slice = clamp(Math.floor(place), 0, SLICES - 2);
    const share = clamp(place - slice, 0, 1);
    return place > SLICES ? 0 : ((1 - share) * survey.span(slice, level) + share * survey.span(slice + 1, level)) / 2;
  }
}
