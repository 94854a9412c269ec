import { KERNEL_TEXT } from "./kernelBytes.js";

/** The functions of kernels.wat, and its memory. */
export interface Kernels {
  readonly numbers: Float64Array;
  readonly floats: Float32Array;
  solve(lastPoint: number): void;
  radix2(line: number, stride: number, size: number): void;
  radix4(line: number, stride: number, span: number, size: number): void;
}

let shared: Kernels | null | undefined;

/**
 * Null where WebAssembly or its SIMD is missing or forbidden; the JavaScript then gives the same answers. Every sea shares
 * one instance, because an engine reserves gigabytes of addresses for each memory and soon runs out.
 */
export function loadKernels(): Kernels | null {
  if (shared !== undefined) return shared;
  try {
    const bytes = new Uint8Array(KERNEL_TEXT.length / 2);
    for (let i = 0; i < bytes.length; i++) bytes[i] = 16 * (KERNEL_TEXT.charCodeAt(2 * i) - 101) + KERNEL_TEXT.charCodeAt(2 * i + 1) - 101;
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    const { buffer } = exports.memory as WebAssembly.Memory;
    return (shared = { ...exports, numbers: new Float64Array(buffer), floats: new Float32Array(buffer) } as Kernels);
  } catch {
    return (shared = null);
  }
}
