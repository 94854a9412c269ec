// Draws each guide's picture from the guide's own program. Name some guides to draw those alone.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { launchChromium } from "../tests/support/browser.js";
import { GUIDES, playGuide, serveGuides } from "../tests/support/guides.js";
import { ENTRY_POINTS, ROOT } from "./entryPoints.js";

const folder = `${ROOT}shots/guides`;
// The longer names first, since an alias also matches what starts with it.
const alias = Object.fromEntries(Object.entries(ENTRY_POINTS).sort(([a], [b]) => b.length - a.length));
const build = () => execFileSync(process.execPath, [`${ROOT}node_modules/vite/bin/vite.js`, "build"], { cwd: folder, stdio: "inherit" });
const [server, browser] = [await serveGuides(folder, build, { resolve: { alias } }), await launchChromium()];
mkdirSync(`${ROOT}docs/images/guides`, { recursive: true });
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : GUIDES) {
    const { picture, problems } = await playGuide(browser, server, name, { viewport: { width: 800, height: 400 }, seconds: 9, type: "image/jpeg" });
    if (problems.length > 0) throw new Error(`${name}: ${problems.join("\n")}`);
    writeFileSync(`${ROOT}docs/images/guides/${name}.jpg`, picture.split(",")[1], "base64");
    console.log(name);
  }
} finally {
  await browser.close();
  server.close();
}
