// Jest's environment for the tests that draw. It lives outside their sandboxes, so one Chromium serves file after file.
import Environment from "./environment.js";
import { PageHost } from "./pageHost.js";

export const host = new PageHost();

export default class extends Environment {
  async setup() {
    await super.setup();
    this.global.sharedPageHost = host;
  }
}
