// Rewrites the reference pictures in tests/references. Look at them before you commit them.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { PNG } from "pngjs";
import { drawReference, openStudio, referencePath, REFERENCES, RENDERER_PATH } from "../tests/support/references.js";
import { ROOT } from "./entryPoints.js";

const RGB = 2;

const studio = await openStudio();
try {
  console.log(`On ${studio.renderer}`);
  for (const name of Object.keys(REFERENCES)) {
    const path = referencePath(name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, PNG.sync.write(PNG.sync.read(await drawReference(studio, name)), { colorType: RGB }));
    console.log(relative(ROOT, path));
  }
  writeFileSync(RENDERER_PATH, `${studio.renderer}\n`);
} finally {
  await studio.close();
}
