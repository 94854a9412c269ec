import { writeFileSync } from "node:fs";
import { shaderTwins } from "./shaderTwins.js";

for (const { path, text } of shaderTwins()) writeFileSync(path, text);
