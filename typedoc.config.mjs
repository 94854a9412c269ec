import { ENTRY_POINTS } from "./scripts/entryPoints.js";

export default {
  entryPoints: Object.values(ENTRY_POINTS),
  out: "reference",
  readme: "none",
  excludeInternal: true,
  excludeExternals: true,
  disableSources: true,
  // `npm run typecheck` does that.
  skipErrorChecking: true,
  validation: { notExported: false },
  plugin: ["./scripts/nameModules.js"],
};
