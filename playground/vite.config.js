import { defineConfig } from "vite";
import { ENTRY_POINTS, ROOT } from "../scripts/entryPoints.js";

export default defineConfig({
  base: "./",
  resolve: { alias: Object.entries(ENTRY_POINTS).map(([path, source]) => ({ find: new RegExp(`^${path}$`), replacement: source })) },
  build: {
    chunkSizeWarningLimit: 10_000,
    reportCompressedSize: false,
    rolldownOptions: {
      input: ["index.html", "benchmark.html"].map((page) => `${ROOT}playground/${page}`),
      // The Inspector's React components say "use client", which means nothing here.
      onLog: (level, log, report) => log.code === "MODULE_LEVEL_DIRECTIVE" || report(level, log),
    },
  },
});
