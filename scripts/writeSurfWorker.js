import { writeFileSync } from "node:fs";
import { surfWorkerModule } from "./surfWorkerModule.js";

const { path, text } = await surfWorkerModule();
writeFileSync(path, text);
