import { createHash } from "node:crypto";
import { transformSync } from "esbuild";
import { SHADER_FILE, shaderModule } from "../../scripts/shaderText.js";

// Jest's sandbox makes every global lookup slow, and the model's loops look up Math.
const LOCAL_GLOBALS = "const { Math, Number } = globalThis;";

export default {
  getCacheKey: (source, path) => createHash("sha1").update(LOCAL_GLOBALS + path + (SHADER_FILE.test(path) ? shaderModule(path) : source)).digest("hex"),
  process(source, path) {
    if (SHADER_FILE.test(path)) return { code: shaderModule(path) };
    return transformSync(source, {
      loader: "ts",
      format: "esm",
      sourcemap: true,
      sourcefile: path,
      banner: LOCAL_GLOBALS,
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    });
  },
};
