import { openBrowser } from "../support/browser.js";
import { report, reportAtMost } from "../support/report.js";

/** A real GPU where there is one. Otherwise SwiftShader, on which the budgets are stated. */
export const BENCH_DRIVERS = ["gpu", "swiftshader"];

/** A browser as openBrowser gives it, with a `reportBudget` that holds a figure to its limit on SwiftShader alone. */
export async function openBenchBrowser(modules = { bench: "tests/bench/benchScene.js" }) {
  const browser = await openBrowser(modules, BENCH_DRIVERS);
  const hasBudgets = browser.driver === "swiftshader";
  console.log(`     On ${browser.renderer}${hasBudgets ? "" : ". Frame budgets are held with GPU_DRIVER=swiftshader"}`);
  const reportBudget = (name, value, limit, unit) => (hasBudgets ? reportAtMost(name, value, limit, unit) : report(name, value, unit));
  return { ...browser, reportBudget };
}
