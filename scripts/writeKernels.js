import { writeFileSync } from "node:fs";
import { kernelModule } from "./kernelModule.js";

const { path, text } = await kernelModule();
writeFileSync(path, text);
