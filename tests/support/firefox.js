// Playwright drives only its own build of Firefox, so a stock one is started on a page that posts what it finds.
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

const PREFERENCES = {
  "webgl.force-enabled": true,
  // No test may leave this machine.
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.aboutwelcome.enabled": false,
  "browser.startup.homepage_override.mstone": "ignore",
};

const folders = (process.env.PATH ?? "").split(delimiter);
const onPath = (...commands) => commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);

/** The command that starts Firefox with WebGL, or `missing`, which names what this machine lacks for that. */
export function findFirefox() {
  const firefox = process.env.FIREFOX_PATH ?? onPath("firefox-esr", "firefox");
  if (!firefox) return { missing: "Firefox (set FIREFOX_PATH)" };
  if (process.platform !== "linux") return { command: [firefox, "--headless"] };
  // On Linux, it has WebGL only on a display.
  const xvfb = onPath("xvfb-run");
  return xvfb ? { command: [xvfb, "--auto-servernum", firefox] } : { missing: "xvfb-run" };
}

/** Opens `url` in a new profile. `ended` rejects if Firefox stops by itself. */
export function openInFirefox([command, ...options], url) {
  const profile = mkdtempSync(join(tmpdir(), "babylon-ocean-firefox-"));
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  writeFileSync(join(profile, "user.js"), lines.join("\n"));
  // In a process group of its own, so that the display ends with it.
  const detached = process.platform !== "win32";
  const child = spawn(command, [...options, "--no-remote", "--profile", profile, url], { detached, stdio: ["ignore", "ignore", "pipe"] });
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  const exit = new Promise((resolve) => child.on("exit", resolve).on("error", (error) => resolve((log += error.message))));
  return {
    ended: exit.then(() => Promise.reject(new Error(`Firefox stopped:\n${log}`))),
    async close() {
      if (child.pid && child.exitCode === null) process.kill(detached ? -child.pid : child.pid);
      await exit;
      rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
