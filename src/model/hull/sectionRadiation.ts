import { clamp, GRAVITY } from "../math.js";
import { WATER_DENSITY } from "./hullParticulars.js";

/** The conformal map scale · (ζ + a1/ζ + a3/ζ³) of a half circle that has a section's beam, draft and area (Lewis 1929). */
export interface LewisForm {
  scale: number;
  a1: number;
  a3: number;
}

/**
 * The waves that a heaving section has made push back on it later. Per metre of length, that force is the relative
 * velocity through the filter gain · s / (s² + decay · s + stiffness).
 */
export interface WaveMemory {
  gain: number;
  decay: number;
  stiffness: number;
}

const POINTS = 16;
const MULTIPOLES = 6;
const EULER_GAMMA = 0.5772156649015329;

export function lewisForm(halfBeam: number, draft: number, fullness: number): LewisForm {
  const ratio = clamp(halfBeam / draft, 0.05, 20);
  // Outside these bounds the map folds over itself.
  const area = (4 / Math.PI) * clamp(fullness, ((3 * Math.PI) / 32) * (2 - Math.min(ratio, 1 / ratio)) + 0.01, 1);
  const skew = (ratio - 1) / (ratio + 1);
  const c = 3 + area + (1 - area) * skew * skew;
  const a3 = (3 - c + Math.sqrt(9 - 2 * c)) / c;
  const a1 = skew * (a3 + 1);
  return { scale: halfBeam / (1 + a1 + a3), a1, a3 };
}

/** In heave at infinite frequency, per metre of length. */
export function limitingAddedMass({ scale, a1, a3 }: LewisForm): number {
  return (Math.PI / 2) * WATER_DENSITY * scale * scale * ((1 + a1) ** 2 + 3 * a3 * a3);
}

/** A flow's stream function at each point of the section's side, and last the integral of its potential across that side. */
type Flow = Float64Array;

function dot(a: Flow, b: Flow): number {
  let sum = 0;
  for (let i = 0; i < POINTS; i++) sum += a[i] * b[i];
  return sum;
}

/** The two standing parts of a pulsating source in the surface, as potential and stream function, at k·x and k·depth. */
function sourceAt(x: number, y: number): [number, number, number, number] {
  // The series of the exponential integral Ei(y + ix).
  let re = EULER_GAMMA + Math.log(Math.hypot(x, y));
  let im = Math.atan2(x, y);
  for (let n = 1, termRe = 1, termIm = 0; Math.abs(termRe) + Math.abs(termIm) > 1e-9; n++) {
    const next = (termRe * y - termIm * x) / n;
    termIm = (termRe * x + termIm * y) / n;
    termRe = next;
    re += termRe / n;
    im += termIm / n;
  }
  const cos = Math.exp(-y) * Math.cos(x);
  const sin = Math.exp(-y) * Math.sin(x);
  return [Math.PI * cos, Math.PI * sin, re * cos + im * sin, re * sin - im * cos];
}

/** Added mass and damping in heave per metre of length in deep water, by the multipole method of Ursell (1949) and Tasai (1959). */
export function heaveCoefficients({ scale, a1, a3 }: LewisForm, omega: number): { addedMass: number; damping: number } {
  const k = Math.min((omega * omega * scale) / GRAVITY, 8);
  const [body, inPhase, quadrature, ...multipoles] = Array.from({ length: MULTIPOLES + 3 }, () => new Float64Array(POINTS + 1));
  for (let i = 0; i < POINTS; i++) {
    const angle = ((i + 0.5) * Math.PI) / (2 * POINTS);
    const x = (1 + a1) * Math.sin(angle) - a3 * Math.sin(3 * angle);
    const width = (((1 + a1) * Math.cos(angle) - 3 * a3 * Math.cos(3 * angle)) * Math.PI) / (2 * POINTS);
    const source = sourceAt(k * x, k * ((1 - a1) * Math.cos(angle) + a3 * Math.cos(3 * angle)));
    body[i] = -x;
    inPhase[i] = source[1];
    inPhase[POINTS] += source[0] * width;
    quadrature[i] = source[3];
    quadrature[POINTS] += source[2] * width;
    multipoles.forEach((flow, index) => {
      const n = 2 * index + 2;
      const waveFree = (wave: (angle: number) => number): number =>
        wave(n * angle) +
        k * (wave((n - 1) * angle) / (n - 1) + (a1 * wave((n + 1) * angle)) / (n + 1) - (3 * a3 * wave((n + 3) * angle)) / (n + 3));
      flow[i] = waveFree(Math.sin);
      flow[POINTS] += waveFree(Math.cos) * width;
    });
  }

  // Least squares: take the wave-free flows out of the others, then fit the source's complex strength to what is left.
  multipoles.forEach((flow, index) => {
    for (const other of [...multipoles.slice(index + 1), body, inPhase, quadrature]) {
      const share = dot(other, flow) / dot(flow, flow);
      for (let i = 0; i <= POINTS; i++) other[i] -= share * flow[i];
    }
  });
  const norm = dot(inPhase, inPhase) + dot(quadrature, quadrature);
  const strengthRe = dot(inPhase, body) / norm;
  const strengthIm = -dot(quadrature, body) / norm;
  const unit = WATER_DENSITY * scale * scale;
  return {
    addedMass: -2 * unit * (strengthRe * inPhase[POINTS] - strengthIm * quadrature[POINTS] - body[POINTS]),
    damping: unit * omega * Math.PI ** 2 * (strengthRe ** 2 + strengthIm ** 2),
  };
}

/** The filter that best gives the section's added mass and damping round the hull's natural frequency. It can only take energy out. */
export function fitWaveMemory(form: LewisForm, naturalFrequency: number): WaveMemory {
  const limit = limitingAddedMass(form);
  const targets = [0.55, 0.8, 1, 1.3].map((share) => {
    const omega = share * naturalFrequency;
    const { addedMass, damping } = heaveCoefficients(form, omega);
    return { omega, re: damping, im: omega * (addedMass - limit) };
  });
  let best = { gain: 0, decay: naturalFrequency, stiffness: naturalFrequency ** 2 };
  let bestScore = 0;
  for (let peak = 0.3; peak < 1.5; peak *= 1.07) {
    for (let width = 0.4; width < 3; width *= 1.1) {
      const stiffness = (peak * naturalFrequency) ** 2;
      const decay = width * naturalFrequency;
      let overlap = 0;
      let norm = 0;
      for (const { omega, re, im } of targets) {
        const detuning = stiffness - omega * omega;
        const size = detuning * detuning + (decay * omega) ** 2;
        overlap += (omega * (re * decay * omega + im * detuning)) / size;
        norm += (omega * omega) / size;
      }
      if (overlap <= 0 || (overlap * overlap) / norm <= bestScore) continue;
      bestScore = (overlap * overlap) / norm;
      best = { gain: overlap / norm, decay, stiffness };
    }
  }
  return best;
}
