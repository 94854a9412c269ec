// Jest's environment for the tests that draw. It lives outside their sandboxes, so one Chromium serves file after file.
import { ChromiumPool } from "./drivers.js";
import Environment from "./environment.js";

export const pool = new ChromiumPool();

export default class extends Environment {
  async setup() {
    await super.setup();
    this.global.sharedChromium = pool;
  }
}
