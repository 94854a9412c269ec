// Stands in for a browser's Worker. It solves between frames, and answers some frames after it was asked.
import { solveSurf } from "../../src/model/shore/solver/solveSurf.js";

export class SlowWorker {
  static latency = 6;
  static solves = 0;
  static #jobs = [];

  postMessage(job) {
    SlowWorker.#jobs.push({ worker: this, job, framesLeft: SlowWorker.latency });
  }

  terminate() {
    SlowWorker.#jobs = SlowWorker.#jobs.filter(({ worker }) => worker !== this);
  }

  static async passFrame() {
    await new Promise(setImmediate);
    const due = SlowWorker.#jobs.filter((entry) => --entry.framesLeft <= 0);
    SlowWorker.#jobs = SlowWorker.#jobs.filter((entry) => !due.includes(entry));
    for (const { worker, job } of due) {
      SlowWorker.solves++;
      worker.onmessage({ data: solveSurf(job, () => {}) });
    }
    await new Promise(setImmediate);
  }
}
