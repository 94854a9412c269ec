import { createHash } from "node:crypto";
import { transformSync } from "esbuild";

// Jest's sandbox makes every global lookup slow, and the model's loops look up Math.
const LOCAL_GLOBALS = "const { Math, Number } = globalThis;";

export default {
  getCacheKey: (source, path) => createHash("sha1").update(LOCAL_GLOBALS + path + source).digest("hex"),
  process(source, path) {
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
