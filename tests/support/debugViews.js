// Bundled into the pages that draw the Inspector extension's debug views without the Inspector.
export { DebugViews } from "../../src/inspector/debug/debugViews.js";
