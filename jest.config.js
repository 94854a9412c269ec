import { ENTRY_POINTS } from "./scripts/entryPoints.js";

const project = (name) => ({
  displayName: name,
  testMatch: [`<rootDir>/tests/${name}/**/*.test.js`],
  testEnvironment: `<rootDir>/tests/support/${name === "unit" ? "environment" : "sharedChromium"}.js`,
  setupFiles: ["<rootDir>/tests/support/quietBanner.js"],
  extensionsToTreatAsEsm: [".ts"],
  transform: { "\\.ts$": "<rootDir>/tests/support/transform.js" },
  moduleNameMapper: {
    ...Object.fromEntries(Object.entries(ENTRY_POINTS).map(([path, source]) => [`^${path}$`, source])),
    "^(\\.{1,2}/.*)\\.js$": ["$1.ts", "$1.js"],
  },
});

export default {
  projects: ["unit", "browser", "package"].map(project),
  globalTeardown: "<rootDir>/tests/support/closeChromium.js",
  testTimeout: 300_000,
};
