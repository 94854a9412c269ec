// Serves the test page, and keeps tabs for reuse: a new tab takes seconds to compile Babylon, and one that has done so reloads at once.
import { ChromiumPool } from "./drivers.js";
import { babylonScript, modulesScript, packageScript } from "./pageScripts.js";
import { serve } from "./serve.js";

const HEAD = '<!doctype html><link rel="icon" href="data:,">';
const pageWith = (script) => `${HEAD}<body style="margin:0"><canvas style="display:block"></canvas>
<script src="babylon.js"></script><script src="ocean.js"></script><script src="${script}"></script>`;

export class PageHost {
  chromiums = new ChromiumPool();
  #files = { "/blank": HEAD };
  #pageCount = 0;
  #server;
  #idleTabs = [];

  async #start() {
    [this.#files["/babylon.js"], this.#files["/ocean.js"]] = await Promise.all([babylonScript(), packageScript()]);
    return serve(this.#files);
  }

  /** The address of a page that has Babylon, the package and `modules`. */
  async publish(modules) {
    const name = `page${this.#pageCount++}`;
    const [server, script] = await Promise.all([(this.#server ??= this.#start()), modulesScript(modules)]);
    Object.assign(this.#files, { [`/${name}`]: pageWith(`${name}.js`), [`/${name}.js`]: script });
    return server.url + name;
  }

  async takeTab(driver, viewport) {
    const { browser } = await this.chromiums.first([driver]);
    const index = this.#idleTabs.findIndex((tab) => tab.context().browser() === browser);
    if (index < 0) return browser.newPage({ viewport });
    const [tab] = this.#idleTabs.splice(index, 1);
    await tab.setViewportSize(viewport);
    return tab;
  }

  /** Takes back a tab that has no routes, listeners or start-up scripts. One that has crashed or hangs is closed. */
  async returnTab(tab) {
    try {
      await tab.goto(`${(await this.#server).url}blank`, { timeout: 10_000 });
      this.#idleTabs.push(tab);
    } catch {
      await tab.close();
    }
  }

  async close() {
    const server = this.#server;
    [this.#server, this.#idleTabs] = [undefined, []];
    await this.chromiums.close();
    await server?.then(({ close }) => close(), () => {});
  }
}
