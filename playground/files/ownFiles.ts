import type { NdbcDirectionFiles } from "babylon-ocean/formats";
import { describe } from "../site/status";

/** What the visitor has dropped so far. A new file takes the place of the last of its kind. */
export interface OwnFiles {
  ship?: File;
  /** Buffers and textures that a glTF file may name. */
  companions: File[];
  density?: File;
  directions: Partial<Record<keyof NdbcDirectionFiles, File>>;
  seabed?: File;
}

type Role = "ship" | "companion" | "density" | keyof NdbcDirectionFiles | "seabed";

/** NDBC's historical names are a station, a letter for the quantity, and a year. */
const ROLES: [Role, RegExp][] = [
  ["ship", /\.(glb|gltf|objdata)$/i],
  ["companion", /\.(bin|png|jpe?g|webp|avif|ktx2)$/i],
  ["seabed", /\.(asc|xyz|tiff?)(\.gz)?$/i],
  ["alpha1", /\.swdir\b|^\w{5}d\d{4}.*\.(txt|gz)$/i],
  ["alpha2", /\.swdir2\b|^\w{5}i\d{4}.*\.(txt|gz)$/i],
  ["r1", /\.swr1\b|^\w{5}j\d{4}.*\.(txt|gz)$/i],
  ["r2", /\.swr2\b|^\w{5}k\d{4}.*\.(txt|gz)$/i],
  ["density", /\.(data_spec|spectral|spec)\b|^\w{5}w\d{4}.*\.(txt|gz)$/i],
];
const OTHER_MODELS = /\.(obj|stl|fbx|blend|dae|3ds|ply|usdz?|babylon)$/i;

async function roleOf(file: File): Promise<Role> {
  if (OTHER_MODELS.test(file.name)) throw new Error("a ship model has to be .glb, .gltf or .objdata.");
  const named = ROLES.find(([, pattern]) => pattern.test(file.name));
  if (named) return named[0];
  // Without its zeros, UTF-16 reads as ASCII.
  const start = (await file.slice(0, 4096).text()).replaceAll("\0", "");
  return /YY\W+MM\W+DD/i.test(start) ? "density" : "seabed";
}

/** Runs some work on a file, and puts the file's name on any error. */
export async function blaming<T>({ name }: { name: string }, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw new Error(`${name}: ${describe(error)}`, { cause: error });
  }
}

/** Sorts dropped files by what they are, and adds them to those from before. */
export async function addFiles(before: OwnFiles | undefined, dropped: File[]): Promise<OwnFiles> {
  const roles = await Promise.all(dropped.map((file) => blaming(file, () => roleOf(file))));
  const files: OwnFiles = {
    ...before,
    companions: roles.includes("ship") ? [] : [...(before?.companions ?? [])],
    directions: roles.includes("density") ? {} : { ...before?.directions },
  };
  roles.forEach((role, index) => {
    const file = dropped[index];
    const rival = dropped[roles.indexOf(role)];
    if (role === "companion") files.companions.unshift(file);
    else if (rival !== file) throw new Error(`${rival.name} and ${file.name} are the same kind of file. Drop one of them.`);
    else if (role === "ship" || role === "density" || role === "seabed") files[role] = file;
    else files.directions[role] = file;
  });
  const [direction] = Object.values(files.directions);
  if (direction && !files.density) throw new Error(`${direction.name}: it holds directions alone. Drop it with the buoy's density file.`);
  if (files.companions[0] && !files.ship) throw new Error(`${files.companions[0].name}: drop it with the glTF model that it belongs to.`);
  return files;
}
