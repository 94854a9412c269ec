import { GRAVITY, lerp, smoothstep, TWO_PI, type XYZ } from "../math.js";
import { formFromParticulars, outlineOf, type HullForm, type HullSection } from "./hullForm.js";
import { WATER_DENSITY, type HullParticulars } from "./hullParticulars.js";
import { Immersion } from "./immersion.js";
import { Vector } from "./rigidBody.js";
import { fitWaveMemory, lewisForm, limitingAddedMass, type WaveMemory } from "./sectionRadiation.js";

/** A hull as it floats at rest, with every default filled in. */
export interface Hydrostatics extends Readonly<Required<Omit<HullParticulars, "deadrise">>> {
  /** Only of a hull that can plane. */
  readonly deadrise?: number;
  /** Displaced, in m³. */
  readonly volume: number;
  /** In kilograms. */
  readonly mass: number;
  /** Natural periods in seconds, added mass included. That of roll is Infinity for a body that does not float upright. */
  readonly heavePeriod: number;
  readonly pitchPeriod: number;
  readonly rollPeriod: number;
}

/** A physics body's own mass, in the hull's frame. */
export interface MassProperties {
  mass: number;
  centre: XYZ;
  gyrationRadii: XYZ;
}

/** What overrides the particulars' own account of the hull's weight. */
export interface Weights {
  body?: MassProperties;
  /** KG: of the centre of gravity, above the keel. */
  gravityHeight?: number;
  /** LCG: of the same, ahead of the stern. */
  gravityFromStern?: number;
  mass?: number;
}

/** Bilge keels and the hull's corners add about a fifth to a ship's inertia in roll. */
const ROLL_ADDED_INERTIA = 0.22;

/** One strip's share of the hull. Masses and areas are for its whole thickness. */
export class Strip {
  public readonly outline: Float64Array;
  /** Displaced at rest. */
  public readonly volume: number;
  public readonly volumeMoment: number;
  public readonly waterplaneArea: number;
  public readonly waterplaneInertia: number;
  /** Where the water is sampled to each side: Gauss's points, which give the mean and the moment across the beam. */
  public readonly sampleOffset: number;
  /** The depth at which wave pressure acts on it. */
  public readonly pressureDepth: number;
  public readonly sideArea: number;
  public heaveMass = 0;
  public swayMass = 0;
  public memory: WaveMemory = { gain: 0, decay: 1, stiffness: 1 };

  public constructor(
    public readonly section: HullSection,
    thickness: number,
    beam: number,
  ) {
    const { keel, waist, halfBeam, twinOffset } = section;
    this.outline = outlineOf(section);
    const immersion = Object.assign(new Immersion(), { depth: 0, byX: 0, byY: -1, byZ: 0, thickness: 1e-3 * thickness });
    immersion.measure(this.outline);
    const spreadSquared = twinOffset ** 2 + halfBeam ** 2 / 3;
    this.volume = keel < 0 ? 1e3 * immersion.volume : 0;
    this.volumeMoment = keel < 0 ? 1e3 * immersion.momentY : 0;
    this.waterplaneArea = waist === 0 ? (twinOffset > 0 ? 4 : 2) * halfBeam * thickness : 0;
    this.waterplaneInertia = this.waterplaneArea * spreadSquared;
    this.sampleOffset = Math.max(Math.sqrt(spreadSquared), 0.1 * beam);
    this.pressureDepth = this.waterplaneArea > 0 ? Math.min(this.volume / this.waterplaneArea, -keel) : 0;
    this.sideArea = Math.max(-keel, 0) * thickness;
  }
}

/** All that is constant about a floating body: its strips, its mass and the coefficients of its motion. Ships can share one. */
export class Hull {
  public readonly strips: Strip[];
  public readonly spacing: number;
  public readonly hydrostatics: Hydrostatics;
  public readonly mass: number;
  /** Of gravity. */
  public readonly centre: XYZ;
  /** About x (pitch), y (yaw) and z (roll), without added mass. */
  public readonly inertia: XYZ;
  public readonly volume: number;
  public readonly waterplaneArea: number;
  public readonly surgeMass: number;
  public readonly rollAddedInertia: number;
  /** Torque for each rad/s, and for its square. */
  public readonly rollDamping: number;
  public readonly rollDrag: number;
  /** Torque for each rad/s, from the ends of a blunt body. A ship's pitch is damped by its strips alone. */
  public readonly pitchDamping: number;
  /** Force for each m/s of sway on each m³ displaced, and for each m/s of surge. */
  public readonly swayDamping: number;
  public readonly surgeDamping: number;
  /** Force for the square of the speed ahead. */
  public readonly resistance: number;
  /** The highest natural frequency, with little added mass as when it skims the water. It sets the time step. */
  public readonly topFrequency: number;
  /** Strip theory's terms for forward speed stop growing here. Beyond it a real hull planes, and the theory would flip it. */
  public readonly topTheorySpeed: number;

  public constructor(
    particulars: HullParticulars,
    form: HullForm = formFromParticulars(particulars),
    weights: Weights = {},
  ) {
    const { length, beam, draft, deadrise } = particulars;
    const { body, gravityHeight, gravityFromStern } = weights;
    const { spacing } = form;
    const strips = (this.strips = form.sections.map((section) => new Strip(section, spacing, beam)));
    const total = (of: (strip: Strip) => number): number => strips.reduce((sum, strip) => sum + of(strip), 0);
    const volume = (this.volume = total((strip) => strip.volume));
    const area = (this.waterplaneArea = total((strip) => strip.waterplaneArea));
    const buoyancyY = total((strip) => strip.volumeMoment) / volume;
    const buoyancyZ = total((strip) => strip.volume * strip.section.z) / volume;
    const flotationZ = total((strip) => strip.waterplaneArea * strip.section.z) / area;
    const rollMetacentre = buoyancyY + total((strip) => strip.waterplaneInertia) / volume;
    const pitchMetacentre =
      buoyancyY + total((strip) => strip.waterplaneArea * ((strip.section.z - flotationZ) ** 2 + spacing ** 2 / 12)) / volume;
    const freeboard = particulars.freeboard ?? strips[strips.length / 2 - 1].section.deck;

    // Boats are stiffer for their beam than ships are. A raft is stiffer still, as its weight cannot be above its deck.
    const usualMargin = Math.max(beam, draft) * lerp(0.25, 0.09, smoothstep(4, 60, length));
    const usualHeight = rollMetacentre - Math.min(Math.min(rollMetacentre, pitchMetacentre) - usualMargin, 0.5 * freeboard);
    const rollRadius = body?.gyrationRadii.z ?? particulars.rollGyrationRadius ?? Math.hypot(0.33 * beam, 0.25 * (draft + freeboard));
    const pitchRadius = body?.gyrationRadii.x ?? particulars.pitchGyrationRadius ?? 0.25 * Math.hypot(length, draft + freeboard);
    const yawRadius = body?.gyrationRadii.y ?? Math.max(pitchRadius, rollRadius);
    const mass = (this.mass = body?.mass ?? weights.mass ?? WATER_DENSITY * volume);
    this.spacing = spacing;
    const centreY = gravityHeight === undefined ? rollMetacentre - (particulars.metacentricHeight ?? usualHeight) : gravityHeight - draft;
    const centreZ = gravityFromStern === undefined ? buoyancyZ : gravityFromStern - length / 2;
    this.centre = Object.assign(new Vector(), body?.centre ?? { y: centreY, z: centreZ });
    this.inertia = Object.assign(new Vector(), { x: mass * pitchRadius ** 2, y: mass * yawRadius ** 2, z: mass * rollRadius ** 2 });

    const heaveFrequency = this._addWaterMass(particulars, area);
    const weight = WATER_DENSITY * GRAVITY * volume;
    const metacentricHeight = rollMetacentre - this.centre.y;
    const pitchStiffness = weight * Math.max(pitchMetacentre - this.centre.y, 0.01 * length);
    const pitchFrequency = Math.sqrt(
      pitchStiffness / (this.inertia.x + 0.8 * total((strip) => strip.heaveMass * (strip.section.z - flotationZ) ** 2)),
    );
    // A raft has far more than a ship: that of a flat ellipse.
    const raftInertia = total(({ heaveMass, section: { halfBeam, keel, twinOffset } }) => {
      return heaveMass * (twinOffset ** 2 + (Math.max(halfBeam ** 2 - keel ** 2, 0) / halfBeam) ** 2 / 8);
    });
    this.rollAddedInertia = Math.max(ROLL_ADDED_INERTIA * WATER_DENSITY * volume * Math.min(rollRadius, beam + draft) ** 2, raftInertia);
    const rollInertia = this.inertia.z + this.rollAddedInertia;
    const rollFrequency = Math.sqrt((weight * Math.max(metacentricHeight, 0.02 * beam)) / rollInertia);

    // Friction and bilge keels give about 6 % of critical damping. A hull that rolls fast for its beam makes waves as well.
    const radiation = ((rollFrequency ** 2 * beam) / GRAVITY) ** 4;
    this.rollDamping = 2 * (0.06 + (0.2 * radiation) / (0.1 + radiation)) * rollFrequency * rollInertia;
    this.rollDrag = 0.3 * rollInertia;
    const bluntness = Math.min(beam / length, 1) ** 2;
    this.pitchDamping = 0.3 * bluntness * pitchFrequency * this.inertia.x;
    this.surgeMass = WATER_DENSITY * volume * (0.04 + 0.5 * bluntness);
    this.swayDamping = 0.3 * WATER_DENSITY * Math.sqrt(GRAVITY / Math.max(beam, draft));
    this.surgeDamping = this.swayDamping * volume * bluntness ** 2;
    this.resistance = 0.5 * WATER_DENSITY * (0.004 * (area + 2 * length * draft) + (bluntness * volume) / length);
    this.topFrequency = Math.max(heaveFrequency, pitchFrequency, rollFrequency, 0.6 * Math.sqrt((WATER_DENSITY * GRAVITY * area) / mass));
    const slowAddedMass = total(({ heaveMass, memory }) => heaveMass + memory.gain / memory.stiffness);
    this.topTheorySpeed = Math.min(0.45 * Math.sqrt(GRAVITY * length), 0.55 * Math.sqrt(pitchStiffness / slowAddedMass));

    this.hydrostatics = Object.freeze({
      length,
      beam,
      draft,
      freeboard,
      ...(deadrise !== undefined && { deadrise }),
      blockCoefficient: volume / (length * beam * draft),
      waterplaneCoefficient: area / (length * beam),
      metacentricHeight,
      rollGyrationRadius: rollRadius,
      pitchGyrationRadius: pitchRadius,
      volume,
      mass,
      heavePeriod: TWO_PI / heaveFrequency,
      pitchPeriod: TWO_PI / pitchFrequency,
      rollPeriod: TWO_PI * Math.sqrt(rollInertia / (weight * Math.max(metacentricHeight, 0))),
    });
  }

  /** Gives each strip its added mass and wave memory, and returns the natural frequency of heave. */
  private _addWaterMass({ length, beam, draft }: HullParticulars, waterplaneArea: number): number {
    // Water escapes round the ends of a short body, which two-dimensional flow does not allow for.
    const heaveShare = this.spacing / Math.hypot(1, beam / length);
    const swayShare = this.spacing / Math.hypot(1, (2 * draft) / length);
    const wet = this.strips
      .filter((strip) => strip.waterplaneArea > 0)
      .map((strip) => {
        const { halfBeam, keel, fullness, twinOffset } = strip.section;
        return { strip, form: lewisForm(halfBeam, -keel, fullness), share: (twinOffset > 0 ? 2 : 1) * heaveShare };
      });
    let addedMass = 0;
    for (const { strip, form, share } of wet) {
      addedMass += strip.heaveMass = share * limitingAddedMass(form);
      strip.swayMass = swayShare * (Math.PI / 2) * WATER_DENSITY * strip.section.keel ** 2;
    }
    const frequency = Math.sqrt((WATER_DENSITY * GRAVITY * waterplaneArea) / (WATER_DENSITY * this.volume + 0.8 * addedMass));
    for (const { strip, form, share } of wet) {
      strip.memory = fitWaveMemory(form, frequency);
      strip.memory.gain *= share;
    }
    return frequency;
  }
}

const MAX_SHARED_HULLS = 32;
let sharedHulls: Map<string, Hull> | undefined;

/** Sister ships share one hull, which takes about a millisecond to work out. */
export function hullFromParticulars(particulars: HullParticulars): Hull {
  const key = JSON.stringify(particulars);
  sharedHulls ??= new Map();
  if (!sharedHulls.has(key) && sharedHulls.size >= MAX_SHARED_HULLS) sharedHulls.clear();
  if (!sharedHulls.has(key)) sharedHulls.set(key, new Hull(particulars));
  return sharedHulls.get(key)!;
}
