// A job and its fields are plain data, so that they can be posted to and from any thread.

/** What a zone takes from its neighbours, at the nodes of its margin where their waves come in. */
export interface Inflow {
  nodes: Int32Array;
  /** `INFLOW_CHANNELS` a node: phase in radians, group delay, ray label, flux, and the direction along u and v. */
  values: Float32Array;
}
export const INFLOW_CHANNELS = 6;

export interface JobTrain {
  omega: number;
  /** Its direction in the open sea, along the coast's own axes. */
  alongShare: number;
  acrossShare: number;
  /** In turns, at the coast's origin. */
  originPhase: number;
  /** √2 standard deviations of its surface: the amplitude of a regular wave. */
  amplitude: number;
  isRegular: boolean;
  isWindSea: boolean;
  /** The standard deviation of its direction. */
  spread: number;
  /** The share of its energy that is heading for the land at all. */
  onshoreShare: number;
  inflow: Inflow;
}

export interface SurfJob {
  /** The positions of the columns and of the rows. */
  us: Float64Array;
  vs: Float64Array;
  elevations: Float32Array;
  /** For each node, 1 on a coast and 0 where it has gone over to the open sea. */
  inside: Float32Array;
  isBeach: boolean;
  /** Along the shore. */
  length: number;
  /** True where another zone's bed runs on through the margin. */
  isJoined: boolean;
  endsAtOpenDepth: boolean;
  level: number;
  openDepth: number;
  chopVariance: number;
  windSpeed: number;
  /** From the coast's v axis towards its u axis. */
  windAngle: number;
  /** Strongest first. */
  trains: JobTrain[];
}

/** A job, with what every step of the solver needs to know of its water. */
export interface Water extends SurfJob {
  /** The depth that waves feel. On land they run on at the speed of swash. */
  depths: Float32Array;
  isDry: Uint8Array;
  /** Of all the trains together in the open sea: four deviations of a random sea, and crest to trough of a regular wave. */
  openHeight: number;
}

/** What a node is to a train's fronts. */
export const Start = {
  none: 0,
  /** Waves come in here from the open sea, unless they arrive sooner by another way. */
  entry: 1,
  /** Its phase is given, by a neighbouring zone or by a wall. */
  given: 2,
} as const;

/** One train's first-arriving wave fronts. */
export interface Fronts {
  /** In radians. */
  phase: Float64Array;
  /** One of `Start` for each node. */
  starts: Uint8Array;
  /** The deepest node of the main edge. The incoming plane wave has its speeds. */
  entryNode: number;
}

/** One train's speeds at every node, and in the open sea. */
export interface Dispersion {
  wavenumber: Float32Array;
  groupSpeed: Float32Array;
  openWavenumber: number;
  openGroupSpeed: number;
}

/** Where each node's rays come from: a mix of one neighbour in its row and one in its column. */
export interface Rays {
  /** Every node, after those that its rays come from. */
  order: Int32Array;
  fromAlong: Int32Array;
  fromAcross: Int32Array;
  alongWeight: Float32Array;
  /** The length of ray between them and the node; 0 where rays enter. */
  path: Float32Array;
  /** Two a node: the unit vector of the ray, along u and v. */
  direction: Float32Array;
  /** Energy flux over that of the open sea. */
  flux: Float32Array;
  /** Four channels a node: see `SurfFields.trains`. The amplitude is that of unbroken waves. */
  field: Float32Array;
}

export interface SurfFields {
  /** The channels of `Channel` at every node. */
  shared: Float32Array;
  /** For each train and node: phase in turns, group delay in seconds, ray label in metres, amplitude in metres. */
  trains: Float32Array[];
  /** The same for what walls send back, of the first few trains. Null where they send nothing. */
  reflections: (Float32Array | null)[];
  /** For each train and node, the share of the open sea's energy flux that gets there. */
  fluxes: Float32Array[];
  /** Two a node: the rip currents' velocity along u and v. Null where the beach is the same all along. */
  flow: Float32Array | null;
}

/** What a worker sends: the share of the job that is done, and at last the fields. */
export type SolverMessage = number | SurfFields;
