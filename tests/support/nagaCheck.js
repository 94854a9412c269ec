// Runs in Deno, whose WebGPU is wgpu and Naga, as Firefox's is. Reads a JSON list of WGSL modules, and prints each one's error.
/* global Deno */
const modules = await new Response(Deno.stdin.readable).json();
const device = await (await navigator.gpu.requestAdapter()).requestDevice();
const errors = [];
for (const code of modules) {
  device.pushErrorScope("validation");
  device.createShaderModule({ code });
  errors.push((await device.popErrorScope())?.message ?? "");
}
console.log(JSON.stringify(errors));
