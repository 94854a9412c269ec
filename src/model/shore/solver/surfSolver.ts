import type { SolverMessage, SurfFields, SurfJob } from "./job.js";
import { solveSurf } from "./solveSurf.js";
import { SURF_WORKER_TEXT } from "./surfWorkerText.js";

/** The `Worker` class of `node:worker_threads`, as far as it is used. */
export type ThreadClass = new (
  code: string,
  options: { eval: true },
) => {
  postMessage(value: unknown): void;
  on(event: "message" | "error", listener: (value: never) => void): unknown;
  terminate(): unknown;
};

/** Gives one of Node's threads what the worker needs of a browser's. */
const THREAD_PRELUDE =
  'import("node:worker_threads").then(({ parentPort }) => {' +
  "globalThis.postMessage = (data, { transfer }) => parentPort.postMessage(data, transfer);" +
  'parentPort.on("message", (data) => globalThis.onmessage({ data }));});';

/** Solves one job at a time in a worker. Where none can run, it says so, and the caller solves on its own thread. */
export class SurfSolver {
  /** Used where there is no global `Worker`, or in its place. */
  public static Thread: ThreadClass | null = null;
  private _worker: { postMessage(job: SurfJob): void; terminate(): unknown } | null = null;
  private _url = "";
  private _hasFailed = false;
  private _finish: ((fields: SurfFields | null) => void) | null = null;

  /** `report` is told the share of a job that is done. */
  public constructor(public readonly report: (share: number) => void) {}

  public get hasWorker(): boolean {
    return !this._hasFailed && (SurfSolver.Thread !== null || typeof Worker === "function");
  }

  public solveNow(job: SurfJob): SurfFields {
    return solveSurf(job, this.report);
  }

  /** Null if the worker was stopped, or cannot run: a content security policy can prevent it. */
  public solveInWorker(job: SurfJob): Promise<SurfFields | null> {
    return new Promise((resolve) => {
      this._finish = resolve;
      try {
        (this._worker ??= SurfSolver.Thread ? this._startThread(SurfSolver.Thread) : this._startWorker()).postMessage(job);
      } catch {
        this._fail();
      }
    });
  }

  public stop(): void {
    this._worker?.terminate();
    if (this._url) URL.revokeObjectURL(this._url);
    this._worker = null;
    this._url = "";
    this._end(null);
  }

  private _startWorker(): Worker {
    this._url = URL.createObjectURL(new Blob([SURF_WORKER_TEXT], { type: "text/javascript" }));
    const worker = new Worker(this._url);
    worker.onmessage = ({ data }: MessageEvent<SolverMessage>) => this._receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this._fail();
    };
    return worker;
  }

  private _startThread(Thread: ThreadClass): InstanceType<ThreadClass> {
    const thread = new Thread(THREAD_PRELUDE + SURF_WORKER_TEXT, { eval: true });
    thread.on("message", (message: SolverMessage) => this._worker === thread && this._receive(message));
    thread.on("error", () => this._fail());
    return thread;
  }

  private _receive(message: SolverMessage): void {
    if (typeof message === "number") this.report(message);
    else this._end(message);
  }

  /** Lets go of the promise, which would keep its fields. */
  private _end(fields: SurfFields | null): void {
    this._finish?.(fields);
    this._finish = null;
  }

  private _fail(): void {
    this._hasFailed = true;
    this.stop();
  }
}
