import { hashInStream, TWO_PI } from "../math.js";
import { InverseFft } from "./inverseFft.js";

export interface LatticeShape {
  /** Texels along a side. */
  texels: number;
  /** Metres along a side. */
  length: number;
  /** The tile's u axis is the world vector (cos, sin) of this angle in (x, z). */
  rotation: number;
  minWavelength: number;
  maxWavelength: number;
  /** Past this many cycles across the tile, modes are left out at random, so that each octave keeps as many. */
  denseCycles?: number;
}

/**
 * The fixed wave vectors of one periodic tile that lie in one band of wavelengths, longest first.
 * Modes 2i and 2i + 1 run in opposite directions.
 */
export class Lattice {
  public readonly count: number;
  public readonly wavenumber: Float64Array;
  /** Unit vector of travel, in world axes. */
  public readonly directionX: Float64Array;
  public readonly directionZ: Float64Array;
  public readonly direction: Float64Array;
  /** Undoes the smoothing of the quadratic B-spline that reads the tile. */
  public readonly prefilter: Float64Array;
  public readonly slot: Int32Array;
  public readonly fft: InverseFft;
  /** Texels per metre: u = cos·x + sin·z and v = cos·z − sin·x. */
  public readonly cos: number;
  public readonly sin: number;

  public constructor(public readonly shape: LatticeShape) {
    const { texels, length, rotation, minWavelength, maxWavelength, denseCycles = texels } = shape;
    const maxCycles = Math.floor(length / minWavelength);
    const [longest, shortest, dense] = [
      Math.floor((length / maxWavelength) ** 2) + 1,
      Math.floor((length / minWavelength) ** 2),
      denseCycles ** 2,
    ];
    // A byte each for v and u, under the squared length, so that a plain sort puts them in order.
    const keys: number[] = [];
    for (let v = 0; v <= maxCycles; v++) {
      for (let u = v === 0 ? 1 : -maxCycles; u <= maxCycles; u++) {
        const squared = u * u + v * v;
        if (squared < longest || squared > shortest) continue;
        const key = (squared << 16) | (v << 8) | (u + maxCycles);
        if (squared <= dense || squared * hashInStream(0, key) < dense) keys.push(key);
      }
    }
    const pairs = new Int32Array(keys).sort();
    const splineGains = Array.from({ length: maxCycles + 1 }, (_, cycles) => {
      const x = (Math.PI * cycles) / texels;
      return cycles === 0 ? 1 : (Math.sin(x) / x) ** 3;
    });
    const fft = (this.fft = new InverseFft(texels, maxCycles));
    const count = (this.count = 2 * pairs.length);
    this.cos = (Math.cos(rotation) * texels) / length;
    this.sin = (Math.sin(rotation) * texels) / length;
    this.wavenumber = new Float64Array(count);
    this.direction = new Float64Array(count);
    this.directionX = new Float64Array(count);
    this.directionZ = new Float64Array(count);
    this.prefilter = new Float64Array(count);
    this.slot = new Int32Array(count);
    for (let mode = 0; mode < count; mode += 2) {
      const key = pairs[mode >> 1];
      const u = (key & 255) - maxCycles;
      const v = (key >> 8) & 255;
      this.wavenumber[mode] = this.wavenumber[mode + 1] = (TWO_PI * Math.sqrt(key >> 16)) / length;
      this.prefilter[mode] = this.prefilter[mode + 1] = 1 / (splineGains[u < 0 ? -u : u] * splineGains[v]);
      const direction = (this.direction[mode] = Math.atan2(u, v) - rotation);
      this.direction[mode + 1] = direction + (u > 0 ? -Math.PI : Math.PI);
      this.directionX[mode + 1] = -(this.directionX[mode] = Math.sin(direction));
      this.directionZ[mode + 1] = -(this.directionZ[mode] = Math.cos(direction));
      this.slot[mode] = fft.slotOf(u, v);
      this.slot[mode + 1] = fft.slotOf(-u, -v);
    }
  }
}

export const CASCADE_COUNT = 4;
export const CASCADE_TEXELS = 64;

// Cascade 1's tile is cascade 2's divided by the complex number 4 + i. So the two cascades that raise whitecaps
// share a period, and one texture can hold the history of their foam. The other tiles are incommensurate.
const CASCADE_2_LENGTH = 541;
const CASCADE_2_ROTATION = 0.41;
export const CASCADE_SHAPES: readonly LatticeShape[] = [
  { texels: CASCADE_TEXELS, length: 31.1, rotation: 1.07, minWavelength: 1.6, maxWavelength: 6.56 },
  {
    texels: CASCADE_TEXELS,
    length: CASCADE_2_LENGTH / Math.sqrt(17),
    rotation: CASCADE_2_ROTATION + Math.atan2(1, 4),
    minWavelength: 6.56,
    maxWavelength: 27,
  },
  { texels: CASCADE_TEXELS, length: CASCADE_2_LENGTH, rotation: CASCADE_2_ROTATION, minWavelength: 27, maxWavelength: 110 },
  { texels: CASCADE_TEXELS, length: 2213, rotation: 0.13, minWavelength: 110, maxWavelength: 1600 },
];

let cascadeLatticeCache: readonly Lattice[] | undefined;

/** The lattices of the cascades that move the surface, shortest waves first. Every sea shares them. */
export function cascadeLattices(): readonly Lattice[] {
  return (cascadeLatticeCache ??= CASCADE_SHAPES.map((shape) => new Lattice(shape)));
}
