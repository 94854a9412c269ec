// A job and its fields are plain data, so that they can be posted to and from any thread.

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
  /** The share of its energy that is heading for the land at all. */
  onshoreShare: number;
}

export interface SurfJob {
  /** The positions of the columns and of the rows. */
  us: Float64Array;
  vs: Float64Array;
  /** For each column and row, how far it has gone over to the open sea. */
  openUs: Float64Array;
  openVs: Float64Array;
  elevations: Float32Array;
  isBeach: boolean;
  endsAtOpenDepth: boolean;
  level: number;
  openDepth: number;
  chopVariance: number;
  /** Strongest first. */
  trains: JobTrain[];
}

/** One train's first-arriving wave fronts. */
export interface Fronts {
  /** In radians. */
  phase: Float64Array;
  /** 1 where waves come in from outside. */
  isEntry: Uint8Array;
  /** The deepest of those on the main edge. The incoming plane wave has its speeds. */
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
}
