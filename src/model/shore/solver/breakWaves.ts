import { GRAVITY, TWO_PI } from "../../math.js";
import { breakingFraction, highestRandomWave } from "./battjesJanssen.js";
import { Channel, CHANNELS } from "./channels.js";
import type { Dispersion, Rays, Water } from "./job.js";
import { upstream } from "./nodes.js";

/** Dally's constants: a bore is stable at 0.4 of the depth where waves break at 0.78, and decays to that at this rate per depth. */
const STABLE_SHARE = 0.4 / 0.78;
const DECAY = 0.15;
/** For the friction of a sandy bed, in m²/s³ (Hasselmann et al. 1973). */
const BED_FRICTION = 0.038;
/** Where fewer waves of a random sea break, the loss is spread over all of them. Where more do, it falls on the cap. */
const COMMON_BREAKING = 0.1;
/** Waves that have stopped breaking get back their variety in this many wavelengths. */
const REFORMING = 1.5;

/** For each node. */
export interface Breaking {
  /** The share of its height that the highest wave has kept. */
  kept: Float32Array;
  /** The share of their energy that the waves have kept. */
  energy: Float32Array;
  /** Scales the carriers' amplitudes, for the part of the loss that the cap does not show. */
  fade: Float32Array;
  /** The acceleration that breakers give the water. */
  push: Float32Array;
}

/**
 * Follows the highest wave along the strongest train's rays, by the model of Dally, Dean and Dalrymple (1985): it
 * starts to break at a share of the depth, loses energy until it is stable, and re-forms. No wave is higher than
 * that one, so it is the cap on all of them. A random sea's energy follows the balance of Battjes and Janssen besides, since
 * its lesser waves lose energy too. Set-up and the size of the swash are carried along as well.
 *
 * Fills in all of `shared` but the gains and the ground. `left` is what `findGridFlux` gave.
 */
export function breakWaves(
  water: Water,
  rays: Rays[],
  dispersion: Dispersion,
  handover: Float32Array,
  left: Float32Array | null,
  shared: Float32Array,
): Breaking {
  const { elevations, level, trains, openHeight } = water;
  const { order, fromAlong, fromAcross, alongWeight, path } = rays[0];
  const { omega } = trains[0];
  const deepWavelength = (TWO_PI * GRAVITY) / (omega * omega);
  const toDeepWater = Math.sqrt((dispersion.openGroupSpeed * 2 * omega) / GRAVITY);
  // Four deviations of a random sea, and crest to trough of a regular wave.
  const nominalSquares = trains.map((train) => (train.isRegular ? 4 : 8) * train.amplitude ** 2);
  const randomShare = nominalSquares.reduce((sum, square, index) => sum + (trains[index].isRegular ? 0 : square), 0) / openHeight ** 2;
  const steepness = (openHeight * toDeepWater) / deepWavelength;

  // These limits are for the height that linear theory gives. Waves peak up by a further 8 % as they break.
  // Long, low waves gain most on linear theory, so their limit is lower.
  // A random sea's is that of Battjes and Stive (1985), where that is lower.
  const singleLimit = 0.62 + 0.13 * Math.tanh(steepness / 0.008);
  const slopingLimit = singleLimit + randomShare * Math.min(0.5 + 0.4 * Math.tanh((33 * steepness) / Math.SQRT2) - singleLimit, 0);
  // On a level bed, such as a bar's top, a wave breaks in about twice its height, and the highest of a random sea at 0.55.
  const levelLimit = 0.45 + 0.06 * randomShare;
  const stableRatio = STABLE_SHARE * slopingLimit;
  const thinnest = 0.04 * openHeight;

  const count = order.length;
  const [kept, energy, fade, push] = Array.from({ length: 4 }, () => new Float32Array(count));
  // What else is carried: the mean square height, the bed's recent slope, the share of the sea that reaches the
  // last breakers, and the highest ground on the way.
  const carried = new Float32Array(4 * count);
  for (let i = 0; i < count; i++) {
    const node = order[i];
    const at = CHANNELS * node;
    const a = fromAlong[node];
    const b = fromAcross[node];
    const wa = alongWeight[node];
    const wb = 1 - wa;
    const length = path[node];
    const ground = elevations[node] - level;

    let regular = 0;
    let randomSquare = 0;
    let square = 0;
    let incidentSquare = 0;
    for (let index = 0; index < trains.length; index++) {
      const height = 2 * rays[index].field[4 * node + 3];
      if (trains[index].isRegular) regular += height;
      else randomSquare += height * height;
      square += height * height;
      incidentSquare += nominalSquares[index] * rays[index].flux[node];
    }
    const unbroken = regular + 2 * Math.sqrt(randomSquare) + 1e-9;
    if (length === 0) {
      shared[at + Channel.amplitude] = Math.sqrt(square) / 2;
      kept[node] = energy[node] = fade[node] = carried[4 * node + 2] = 1;
      carried[4 * node] = square;
      carried[4 * node + 3] = Math.min(ground, 0);
      shared[at + Channel.capRatio] = slopingLimit;
      shared[at + Channel.stage] = -4;
      shared[at + Channel.stageRate] = 0.1;
      continue;
    }

    let setUp = wa * shared[CHANNELS * a + Channel.setUp] + wb * shared[CHANNELS * b + Channel.setUp];
    const depth = Math.max(setUp - ground, thinnest);
    const slope = (elevations[node] - wa * elevations[a] - wb * elevations[b]) / length;
    const incident = Math.sqrt(incidentSquare) * toDeepWater;
    let recentSlope = wa * carried[4 * a + 1] + wb * carried[4 * b + 1];
    if (ground < 0.5 * incident) recentSlope += ((slope - recentSlope) * length) / (length + 3 * Math.max(depth, incident));
    const stageRate = Math.min(0.09 + 2.4 * Math.max(recentSlope, 0), 0.6);
    const sloping = Math.min(Math.max((slope - 0.001) / 0.006, 0), 1);
    // Miche's limit on steepness makes short waves feel less depth than there is.
    const kh = 0.8 * dispersion.wavenumber[node] * depth;
    const felt = depth / Math.sqrt(1 + Math.min(0.8 * kh * kh, 0.6));
    // A level bed's low limit is for long waves, so it is not lowered again.
    const limit = Math.min(levelLimit * depth + (slopingLimit * felt - levelLimit * depth) * sloping, slopingLimit * felt);
    const stable = stableRatio * felt;

    // What the flux itself has given up behind a reef is not taken off twice.
    const regained = left ? 1 / left[node] : 1;
    const stageBefore = wa * shared[CHANNELS * a + Channel.stage] + wb * shared[CHANNELS * b + Channel.stage];
    const energyBefore = Math.min(upstream(rays[0], energy, node) * regained, 1);
    const highestRandom = highestRandomWave(dispersion.wavenumber[node], depth, steepness / Math.SQRT2);
    const fraction = handover[node] * breakingFraction(Math.sqrt(energyBefore * square) / highestRandom);
    const loss = (randomShare * fraction * omega * highestRandom ** 2 * length) / (Math.PI * dispersion.groupSpeed[node]);
    const unspent = Math.exp(-loss / (energyBefore * square + 1e-12));
    const bedOrbit = omega / (GRAVITY * Math.sinh(Math.min(dispersion.wavenumber[node] * Math.max(depth, openHeight), 20)));
    const unrubbed = 1 / (1 + (randomShare * handover[node] * BED_FRICTION * bedOrbit ** 2 * length) / dispersion.groupSpeed[node]);
    const balanced = Math.max(energyBefore * unspent * unrubbed, 1e-9);
    let fadeSquare = Math.min(upstream(rays[0], fade, node) ** 2 * regained, 1) * unrubbed;
    fadeSquare = Math.max(fadeSquare * (1 - (1 - unspent) * Math.max(1 - fraction / COMMON_BREAKING, 0)), 1e-9);
    if (stageBefore < 0 && ground < 0) {
      fadeSquare += ((balanced - fadeSquare) * length) / (length + (REFORMING * TWO_PI) / dispersion.wavenumber[node]);
    }
    fade[node] = Math.sqrt(fadeSquare);
    const fadedSquare = fadeSquare * square;
    let highest = Math.min(upstream(rays[0], kept, node) * Math.sqrt(regained), fade[node]) * unbroken;
    // One stage is the time that a crest takes to fall.
    const stages = (length * dispersion.wavenumber[node]) / omega / (2.6 * Math.sqrt(Math.max(highest, thinnest) / GRAVITY));
    let stage = Math.max(Math.log(highest / limit) / stageRate, -4);
    if (handover[node] === 0) stage = Math.min(stage, 0);
    else if (depth === thinnest) {
      highest = Math.min(highest, (wa * shared[CHANNELS * a + Channel.capRatio] + wb * shared[CHANNELS * b + Channel.capRatio]) * depth);
      stage = 3;
    } else if (stage >= 0 || stageBefore > 0) {
      // Where only the odd wave of a random sea breaks, its bore's decay must not drag the others down.
      const common = 1 - randomShare + randomShare * Math.min(Math.exp(-((highest * highest) / (fadedSquare + 1e-12))) / 0.25, 1) ** 1.5;
      const goesOn = highest > 1.03 * stable;
      if (highest > stable) {
        highest = Math.sqrt(stable * stable + (highest * highest - stable * stable) * Math.exp((-common * DECAY * length) / depth));
      }
      highest = Math.min(highest, slopingLimit * felt);
      stage = Math.min(Math.max(stage, stageBefore <= 0 ? 0 : stageBefore + (goesOn ? stages : -0.7 * stages)), 3);
    } else stage = Math.max(stage, stageBefore - stages);
    kept[node] = Math.min(highest / unbroken, 1);
    const hasBroken = Math.min(Math.max(1 - kept[node] / fade[node], 0) / 0.05, 1);
    let cap = highest + (1 - hasBroken) * Math.max(limit - highest, 0);
    // This lower cap would leave the energy of the balance.
    const balancedCap = Math.sqrt(-fadedSquare * Math.log(Math.max(1 - balanced / fadeSquare, 1e-30)));
    if (balanced < 0.999 * fadeSquare && depth > thinnest) cap -= randomShare * Math.max(cap - balancedCap, 0);

    // The share of Rayleigh-distributed heights above the cap, and their mean square once they are cut to it.
    const cut = Math.exp(-((cap * cap) / (fadedSquare + 1e-12)));
    const meanSquare = randomShare * fadedSquare * (1 - cut) + (1 - randomShare) * Math.min(fadedSquare, cap * cap);
    energy[node] = Math.max(Math.min(balanced, stage > 0 ? meanSquare / (square + 1e-12) : 1), 1e-9);
    const isBreaking = Math.min(Math.max(stage, 0), 1);
    const lost = Math.max(wa * carried[4 * a] + wb * carried[4 * b] - meanSquare, 0);
    // Set-up balances the fall in radiation stress, 3/16 g H² in shallow water, and drains away where nothing breaks.
    // A wall bears that push itself.
    const rise = (isBreaking * (3 / 16) * lost * Math.min(Math.max(2 - 4 * slope, 0), 1)) / (depth + 0.1 * openHeight);
    setUp += rise - ((1 - isBreaking) * setUp * length) / (length + 200 * openHeight);
    push[node] = ground < 0 ? (GRAVITY * rise) / length : 0;

    let reaching = stage < 0 ? Math.min(2.5 * kept[node], 1) : wa * carried[4 * a + 2] + wb * carried[4 * b + 2];
    if (ground > -thinnest && Math.abs(slope) < 0.004) reaching *= Math.exp(-length / (30 * openHeight));
    // Stockdon et al. (2006), for the 2 % run-up and for its infragravity part.
    const foreshore = Math.min(Math.max(recentSlope, 0.005), 0.25);
    const scale = Math.sqrt(incident * deepWavelength);
    const runUp = Math.min(1.1 * scale * (0.35 * foreshore + Math.sqrt(0.563 * foreshore * foreshore + 0.004) / 2), 2.5 * incident);
    const barrier = Math.max(wa * carried[4 * a + 3] + wb * carried[4 * b + 3], ground);
    const isCutOff = barrier > 0.7 * runUp && barrier > ground + 0.1 * runUp;
    if (isCutOff || ground > 12 + 2 * runUp) reaching = setUp = kept[node] = 0;
    const beat = Math.min(0.012 * scale, 0.2 * incident) * Math.sqrt(randomShare * reaching);
    const swash = Math.max(runUp * Math.sqrt(reaching) - setUp - 1.2 * beat, 0.15 * runUp * reaching) / (1 + 0.8 * randomShare);

    carried[4 * node] = meanSquare;
    carried[4 * node + 1] = recentSlope;
    carried[4 * node + 2] = reaching;
    carried[4 * node + 3] = barrier;
    shared[at + Channel.amplitude] = Math.sqrt(fadedSquare) / 2;
    shared[at + Channel.capRatio] = Math.min(cap / depth, slopingLimit);
    shared[at + Channel.stage] = stage;
    shared[at + Channel.stageRate] = stageRate;
    shared[at + Channel.iribarren] = Math.min(Math.max(recentSlope, 0) * Math.sqrt(deepWavelength / (incident + 1e-9)), 20);
    // What the breakers stir up, foam and current alike, is carried on past them.
    const stirred =
      (wa * shared[CHANNELS * a + Channel.breakingShare] + wb * shared[CHANNELS * b + Channel.breakingShare]) *
      Math.exp(-length / (9 * openHeight));
    shared[at + Channel.breakingShare] = Math.max(
      isBreaking * (randomShare * cut + (1 - randomShare) * Math.min(1.5 * (1 - kept[node]) + 0.3, 1)),
      stirred,
    );
    shared[at + Channel.setUp] = setUp;
    shared[at + Channel.swash] = swash * handover[node];
    shared[at + Channel.beat] = (beat * handover[node]) / (1 + Math.max(-ground, 0) / (0.35 * openHeight));
    // The next node's logarithm needs a height above zero.
    kept[node] = Math.max(kept[node], 1e-6);
  }
  return { kept, energy, fade, push };
}
