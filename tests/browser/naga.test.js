/* global set */
// Chromium checks WGSL with Tint. Firefox has Naga, which refuses some of what Tint takes.
import { execFileSync } from "node:child_process";
import { ROOT } from "../../scripts/entryPoints.js";
import { findDeno } from "../../scripts/findDeno.js";
import { readSources } from "../../scripts/shaders/modules.js";
import { parseOrRecall } from "../../scripts/shaders/parseCache.js";
import { readShaders, symbolOf } from "../../scripts/shaders/translate.js";
import { link } from "../../src/blocks/linking/linker.js";
import { ShaderStore } from "../../src/blocks/linking/shaderLibrary.js";
import { openBrowser } from "../support/browser.js";
import { sweep } from "../support/sweeps.js";

/** Every function in one module, with every switch on and then off. Bindings and varyings are filled in as Babylon would. */
async function everyFunction() {
  const sources = readSources();
  const globals = readShaders(sources, parseOrRecall);
  const nodes = [...globals.values()];
  const store = new ShaderStore("wgsl");
  await store.loadAsync([{ wgsl: async () => ({ symbols: Object.fromEntries(nodes.map((node) => [node.name, symbolOf(node, globals, "wgsl")])) }) }]);
  const parameters = Object.fromEntries(nodes.filter(({ kind, value }) => kind === "const" && !value).map(({ name }) => [name, 2]));
  const switches = Object.values(sources).join("\n").match(/(?<=^#ifn?def )\w+/gm);
  const vertex = nodes.filter(({ kind }) => kind === "function").map(({ name }) => name);
  return [switches, []].map((on) => {
    let binding = 0;
    const { code } = link(store, { vertex, fragment: [] }, [{ parameters, switches: on }]);
    const bound = code.vertex.replace(/^(?=var(<uniform>)? ocean\w+: (texture|sampler|Ocean))/gm, () => `@group(0) @binding(${binding++}) `);
    return `struct Inputs { frontFacing: bool }\nvar<private> fragmentInputs: Inputs;\n${bound}`;
  });
}

/** All that Babylon gives the device for a sea with everything on. */
async function wholeShaders() {
  const browser = await openBrowser({ set: "tests/support/fullSea.js" });
  const page = await browser.openPage("webgpu", { width: 32, height: 18 });
  const modules = await page.run(async () => {
    const found = new Set();
    const { _device: device } = stage.engine;
    const create = device.createShaderModule.bind(device);
    device.createShaderModule = (description) => (found.add(description.code), create(description));
    await set.fullSea({ quality: "ultra" });
    return [...found].filter((code) => code.includes("ocean"));
  });
  await browser.close();
  return modules;
}

sweep("Naga accepts all the WGSL, and refuses what is wrong", async () => {
  const deno = findDeno();
  if (!deno) return console.warn("This machine has no Deno (set DENO_PATH), so Naga has not seen the WGSL.");
  const modules = [...(await everyFunction()), ...(await wholeShaders())];
  const input = JSON.stringify(["fn wrong() -> f32 { return vec2f(); }", ...modules]);
  const command = ["run", "--unstable-webgpu", "--no-config", `${ROOT}tests/support/nagaCheck.js`];
  const output = execFileSync(deno, command, { input, encoding: "utf8", stdio: "pipe" });
  const [wrong, ...errors] = JSON.parse(output);
  expect(modules.length).toBeGreaterThan(20);
  expect(wrong).not.toBe("");
  expect(errors.filter(Boolean)).toEqual([]);
});
