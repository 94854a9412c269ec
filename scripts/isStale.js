import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** A folder's own time counts too, since that is all that a deleted file leaves. */
function lastChange(path) {
  const stats = statSync(path);
  return Math.max(stats.mtimeMs, ...(stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : []));
}

/** Whether `output` is missing, or no newer than one of the files and folders in `inputs`. */
export function isStale(output, inputs) {
  return !existsSync(output) || inputs.some((input) => lastChange(input) >= statSync(output).mtimeMs);
}
