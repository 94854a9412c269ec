import { defineConfig } from "vite";
import { ENTRY_POINTS } from "../scripts/entryPoints.js";
import { shaderPlugin } from "../scripts/shaderText.js";

export default defineConfig({
  base: "./",
  plugins: [shaderPlugin()],
  resolve: { alias: Object.entries(ENTRY_POINTS).map(([path, source]) => ({ find: new RegExp(`^${path}$`), replacement: source })) },
  build: {
    chunkSizeWarningLimit: 10_000,
    reportCompressedSize: false,
    // The Inspector's React components say "use client", which means nothing here.
    rolldownOptions: { onLog: (level, log, report) => log.code === "MODULE_LEVEL_DIRECTIVE" || report(level, log) },
  },
});
