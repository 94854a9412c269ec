import type { Weather } from "../surface/weather.js";
import type { Bed } from "./bed/bed.js";
import { Site } from "./bed/site.js";
import { planHandover } from "./carriers.js";
import { planSolution } from "./planSolution.js";
import type { SurfFields, SurfJob } from "./solver/job.js";
import { SurfSolver } from "./solver/surfSolver.js";
import type { SurfSolution } from "./surfSolution.js";

interface Solvable {
  readonly _bed: Bed;
  _reportProgress(share: number): void;
}

interface Zone {
  site: Site;
  solver: SurfSolver;
  /** By the key of the weather. `upwave` names the solutions that it took waves from. */
  solved: Map<string, { solution: SurfSolution; id: number; upwave: string }>;
}

const keys = /* @__PURE__ */ new WeakMap<Weather, string>();
let solves = 0;

/** Equal for weathers that have the same surf. */
function keyOf(weather: Weather): string {
  if (!keys.has(weather)) {
    const { carriers, chopCascades, chopVariance } = planHandover(weather);
    const { options, windSea, systems, medium, variance } = weather;
    const waves = carriers.map((carrier) => [carrier.key, carrier.variance]);
    const air = [windSea.windSpeed, systems[0].direction];
    keys.set(weather, [options.level ?? 0, medium.depth, variance, air, waves, chopCascades, chopVariance].join());
  }
  return keys.get(weather)!;
}

/** Solves the coasts of a sea, each after those whose waves run into it, and keeps the solutions that are wanted. */
export class SurfSolutions {
  /** Rises whenever there is a new solution, or a coast has changed. */
  public revision = 0;
  private readonly _zones = new Map<Solvable, Zone>();
  private _wanted: readonly Weather[] = [];
  private _solving: Promise<void> | null = null;

  public get isSolving(): boolean {
    return this._solving !== null;
  }

  private get _hasWorkers(): boolean {
    return [...this._zones.values()].every(({ solver }) => solver.hasWorker);
  }

  /** Follows a coast's coming, going or new bed. Only the coasts that it touches forget their surf. */
  public setCoasts(coasts: readonly Solvable[]): void {
    for (const [coast, { solver }] of this._zones) {
      if (coasts.includes(coast)) continue;
      solver.stop();
      this._zones.delete(coast);
    }
    const beds = coasts.map((coast) => coast._bed);
    for (const coast of coasts) {
      const old = this._zones.get(coast);
      const neighbours = Site.NeighboursOf(coast._bed, beds);
      const isSame = old?.site.neighbours.length === neighbours.length && neighbours.every((bed) => old.site.neighbours.includes(bed));
      if (isSame && old.site.bed === coast._bed) continue;
      const solver = old?.solver ?? new SurfSolver((share) => coast._reportProgress(share));
      this._zones.set(coast, { site: new Site(coast._bed, neighbours), solver, solved: new Map() });
    }
    this.revision++;
  }

  /** Forgets every other weather's surf. Where there are workers, they start on what is missing, in this order. */
  public want(weathers: readonly Weather[]): void {
    this._wanted = weathers;
    const wanted = weathers.map(keyOf);
    for (const { solved } of this._zones.values()) for (const key of solved.keys()) if (!wanted.includes(key)) solved.delete(key);
    if (this._hasWorkers && this._findMissing()) this._solving ??= this._solveInWorkers();
  }

  /** Null until a worker has solved it. Where there is none, it is solved now. */
  public find(coast: Solvable, weather: Weather): SurfSolution | null {
    const zones = this._inOrder(weather);
    const zone = this._zones.get(coast)!;
    for (const each of this._hasWorkers ? [] : zones) {
      if (this._isSolved(each, weather, zones)) continue;
      const { job, keep } = this._plan(each, weather, zones);
      keep(each.solver.solveNow(job));
    }
    return this._isSolved(zone, weather, zones) ? zone.solved.get(keyOf(weather))!.solution : null;
  }

  public async whenSolvedAsync(): Promise<void> {
    while (this._solving) await this._solving;
  }

  /** Coarse zones before fine ones, and otherwise as the waves meet them. */
  private _inOrder(weather: Weather): Zone[] {
    const { direction } = weather.dominant;
    const ranks = ({ site: { bed } }: Zone): number[] => [
      -Math.min(bed.coarseness, 1e3),
      Math.round(bed.originX * Math.sin(direction) + bed.originZ * Math.cos(direction)),
      bed.originX,
      bed.originZ,
    ];
    return [...this._zones.values()].sort((a, b) => ranks(a).reduce((order, rank, index) => order || rank - ranks(b)[index], 0));
  }

  private _upwaveOf(zone: Zone, zones: Zone[]): Zone[] {
    return zones.slice(0, zones.indexOf(zone)).filter(({ site }) => zone.site.neighbours.includes(site.bed));
  }

  private _isSolved(zone: Zone, weather: Weather, zones: Zone[]): boolean {
    const key = keyOf(weather);
    return zone.solved.get(key)?.upwave === this._upwaveOf(zone, zones).map(({ solved }) => solved.get(key)?.id ?? "missing").join();
  }

  private _findMissing(): Weather | undefined {
    return this._wanted.find((weather) => this._inOrder(weather).some((zone, _, zones) => !this._isSolved(zone, weather, zones)));
  }

  private _plan(zone: Zone, weather: Weather, zones: Zone[]): { job: SurfJob; keep(fields: SurfFields): void } {
    const key = keyOf(weather);
    const sources = this._upwaveOf(zone, zones).map(({ site, solved }) => ({ bed: site.bed, ...solved.get(key)! }));
    const { job, finish } = planSolution(zone.site, weather, sources);
    const upwave = sources.map(({ id }) => id).join();
    const keep = (fields: SurfFields): void => {
      zone.solved.set(key, { solution: finish(fields), id: ++solves, upwave });
      this.revision++;
      zone.solver.report(1);
    };
    return { job, keep };
  }

  /** Each round solves, side by side, the zones that wait for no other. A change made meanwhile is picked up by the next. */
  private async _solveInWorkers(): Promise<void> {
    await Promise.resolve();
    for (let missing = this._findMissing(); missing && this._hasWorkers; missing = this._findMissing()) {
      const weather = missing;
      const zones = this._inOrder(weather);
      const unsolved = zones.filter((zone) => !this._isSolved(zone, weather, zones));
      const ready = unsolved.filter((zone) => !this._upwaveOf(zone, zones).some((other) => unsolved.includes(other)));
      await Promise.all(
        ready.map(async (zone) => {
          const { job, keep } = this._plan(zone, weather, zones);
          const fields = await zone.solver.solveInWorker(job);
          if (fields) keep(fields);
        }),
      );
    }
    for (const { solver } of this._zones.values()) solver.stop();
    this.revision++;
    this._solving = null;
  }
}
