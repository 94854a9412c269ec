// Starts Chromium on a real GPU or on one of two software drivers, and checks that it got the one asked for.
import { existsSync } from "node:fs";
import { chromium } from "playwright-core";
import { findChromium } from "../../scripts/findChromium.js";

const COMMON_FLAGS = [
  "--enable-unsafe-webgpu",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  // Babylon fetches compilers from its CDN by default, and no test may leave this machine.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
  "--enable-precise-memory-info",
  "--js-flags=--expose-gc",
];
const ANY_GPU = ["--enable-gpu", "--ignore-gpu-blocklist"];
// Chromium offers no software adapter but SwiftShader, which loses its device without the Vulkan flags.
const SOFTWARE_WEBGPU = ["--enable-features=Vulkan", "--use-vulkan=swiftshader", "--use-webgpu-adapter=swiftshader"];
const IS_LINUX = process.platform === "linux";

/** Fastest first. `mayExist` saves starting a browser in vain, and `renderer` is what WebGL must then call itself. */
const DRIVERS = {
  gpu: {
    mayExist: !IS_LINUX || ["/dev/dri", "/dev/nvidiactl"].some(existsSync),
    flags: [...ANY_GPU, ...(IS_LINUX ? ["--use-angle=vulkan", "--enable-features=Vulkan", "--disable-vulkan-surface"] : [])],
    renderer: /^(?!.*(SwiftShader|llvmpipe|softpipe|Basic Render|Software))./i,
  },
  llvmpipe: {
    mayExist: IS_LINUX,
    flags: [...ANY_GPU, "--use-gl=angle", "--use-angle=gl-egl", ...SOFTWARE_WEBGPU],
    env: { EGL_PLATFORM: "surfaceless", LIBGL_ALWAYS_SOFTWARE: "1" },
    renderer: /llvmpipe/,
  },
  swiftshader: {
    mayExist: true,
    flags: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", ...SOFTWARE_WEBGPU],
    renderer: /SwiftShader/,
  },
};

const DRIVER_NAMES = Object.keys(DRIVERS);

async function rendererOf(browser) {
  const page = await browser.newPage();
  const renderer = await page.evaluate(() => {
    const gl = document.createElement("canvas").getContext("webgl2");
    return gl?.getParameter(gl.getExtension("WEBGL_debug_renderer_info").UNMASKED_RENDERER_WEBGL) ?? "";
  });
  await page.close();
  return renderer;
}

async function launch(driver) {
  if (!DRIVER_NAMES.includes(driver)) throw new Error(`There is no driver "${driver}". The drivers are ${DRIVER_NAMES.join(", ")}.`);
  const { mayExist, flags, env, renderer: expected } = DRIVERS[driver];
  if (!mayExist) return null;
  const executablePath = await findChromium();
  const browser = await chromium.launch({ executablePath, args: [...COMMON_FLAGS, ...flags], env: { ...process.env, ...env } });
  // Chromium falls back in silence when a driver is missing.
  const renderer = await rendererOf(browser);
  if (expected.test(renderer)) return { browser, driver, renderer };
  await browser.close();
  return null;
}

/** At most one Chromium for each driver, started when it is first asked for. */
export class ChromiumPool {
  #launches = new Map();

  /** `{ browser, driver, renderer }`, or null where this machine lacks the driver. */
  async find(driver) {
    if (!this.#launches.has(driver)) this.#launches.set(driver, launch(driver));
    const found = await this.#launches.get(driver);
    // One test's crash must not fail all those after it.
    if (found && !found.browser.isConnected()) this.#launches.set(driver, launch(driver));
    return this.#launches.get(driver);
  }

  /** The first of `drivers` that this machine has. */
  async first(drivers = DRIVER_NAMES) {
    for (const driver of drivers) {
      const found = await this.find(driver);
      if (found) return found;
    }
    throw new Error(`Chromium cannot draw on ${drivers.join(" or ")} here.`);
  }

  async close() {
    const launches = await Promise.allSettled(this.#launches.values());
    this.#launches.clear();
    await Promise.all(launches.map(({ value }) => value?.browser.close()));
  }
}
