export type { OceanClientLink, OceanClientOptions, SnapshotOptions } from "./oceanClientLink.js";
export { OceanClock, type OceanClockOptions } from "./oceanClock.js";
export { OceanHost, type OceanHostOptions } from "./oceanHost.js";
export { OceanReplica, type OceanReplicaOptions } from "./oceanReplica.js";
export type { OceanUpdate } from "./updateFormat.js";
