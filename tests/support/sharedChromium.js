// Jest's environment for the tests that draw. It lives outside their sandboxes, so one Chromium serves file after file.
import { TestEnvironment } from "jest-environment-node";
import { ChromiumPool } from "./drivers.js";

export const pool = new ChromiumPool();

export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.sharedChromium = pool;
  }
}
