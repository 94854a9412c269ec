import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import { setVector, type ShaderInputs } from "../../blocks/linking/shaderInputs.js";
import type { LocalPatch } from "../../model/inland/localPatch.js";
import { fraction } from "../../model/math.js";
import { INLAND_SHADERS } from "../../shaders/inland/index.js";
import type { SeaView } from "../seaView.js";
import { FOAM_AXIS, RIPPLE_AXES } from "../tileLayout.js";

// shaders/inland/flow.glsl describes these.
const FLOW_STEP = 0.45;
const BOIL_SCALE = 3.7;
const BOIL_AXIS = RIPPLE_AXES.slice(0, 2).map((part) => part / BOIL_SCALE);
/** In seconds. The patterns of neighbouring velocities have long since parted, even at a time of 0. */
const HEAD_START = 977;
/** The length of `oceanPatchShapes`. */
const MOST_PATCHES = 32;

export const FLOWING: ShaderFeature = {
  libraries: [INLAND_SHADERS],
  switches: ["OCEAN_FLOWING"],
  parameters: { OCEAN_FLOW_STEP: FLOW_STEP, OCEAN_BOIL_SCALE: BOIL_SCALE },
  replaces: { oceanRippleSlope: "oceanFlowingRippleSlope", oceanFoamPattern: "oceanFlowingFoamPattern", oceanLumps: "oceanFlowingLumps" },
};

function setShifts(shifts: Float32Array, axisX: number, axisZ: number, way: number): void {
  const [x, z] = [way / 2, (way * Math.sqrt(3)) / 2];
  setVector(shifts, 0, fraction(axisX * way), fraction(-axisZ * way), fraction(axisX * x + axisZ * z), fraction(axisX * z - axisZ * x));
}

export function setFlowUniforms(inputs: ShaderInputs, time: number, { originX, originZ }: SeaView): void {
  const way = FLOW_STEP * (time + HEAD_START);
  setShifts(inputs.components("oceanFlowFoamShifts"), FOAM_AXIS[0], FOAM_AXIS[1], way);
  setShifts(inputs.components("oceanFlowCoarseShifts"), RIPPLE_AXES[0], RIPPLE_AXES[1], way);
  setShifts(inputs.components("oceanFlowFineShifts"), RIPPLE_AXES[2], RIPPLE_AXES[3], way);
  setShifts(inputs.components("oceanFlowBoilShifts"), BOIL_AXIS[0], BOIL_AXIS[1], way);
  inputs.set(
    "oceanBoilOrigin",
    fraction(BOIL_AXIS[0] * originX + BOIL_AXIS[1] * originZ),
    fraction(BOIL_AXIS[0] * originZ - BOIL_AXIS[1] * originX),
  );
}

/** Where there are too many, those that look largest. */
export function setPatchUniforms(inputs: ShaderInputs, patches: readonly LocalPatch[], { eye, originX, originZ }: SeaView): void {
  const farness = ({ shape: { center, radius } }: LocalPatch): number => Math.hypot(center.x - eye.x, center.z - eye.z) / radius;
  const drawn = patches.length > MOST_PATCHES ? [...patches].sort((a, b) => farness(a) - farness(b)).slice(0, MOST_PATCHES) : patches;
  inputs.set("oceanPatchCount", drawn.length);
  for (let index = 0; index < drawn.length; index++) {
    const { shape, currentX, currentZ } = drawn[index];
    setVector(
      inputs.list("oceanPatchShapes", MOST_PATCHES),
      index,
      shape.center.x - originX,
      shape.center.z - originZ,
      1 / shape.radius,
      shape.calm,
    );
    setVector(inputs.list("oceanPatchFlows", MOST_PATCHES), index, currentX, currentZ, shape.swirl, 0);
  }
}
