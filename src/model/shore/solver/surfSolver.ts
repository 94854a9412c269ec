import type { SurfFields, SurfJob } from "./job.js";
import { solveSurf } from "./solveSurf.js";
import { SURF_WORKER_TEXT } from "./surfWorkerText.js";

/** Solves one job at a time in a worker. Where none can run, it says so, and the caller solves on its own thread. */
export class SurfSolver {
  private _worker: Worker | null = null;
  private _url = "";
  private _hasFailed = false;
  private _finish: ((fields: SurfFields | null) => void) | null = null;

  public get hasWorker(): boolean {
    return !this._hasFailed && typeof Worker === "function";
  }

  public solveNow(job: SurfJob): SurfFields {
    return solveSurf(job);
  }

  /** Null if the worker was stopped, or cannot run: a content security policy can prevent it. */
  public solveInWorker(job: SurfJob): Promise<SurfFields | null> {
    return new Promise((resolve) => {
      this._finish = resolve;
      try {
        (this._worker ??= this._start()).postMessage(job);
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
    this._finish?.(null);
  }

  private _start(): Worker {
    this._url = URL.createObjectURL(new Blob([SURF_WORKER_TEXT], { type: "text/javascript" }));
    const worker = new Worker(this._url);
    worker.onmessage = ({ data }: MessageEvent<SurfFields>) => this._finish?.(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this._fail();
    };
    return worker;
  }

  private _fail(): void {
    this._hasFailed = true;
    this.stop();
  }
}
