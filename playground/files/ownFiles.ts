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

/** What one drop comes to. */
export interface Drop {
  /** With those from before. Undefined if the drop has nothing for the scene of the visitor's files. */
  files?: OwnFiles;
  fresh: Role[];
  preset?: File;
  notes: string[];
}

export type Role = "ship" | "companion" | "density" | keyof NdbcDirectionFiles | "seabed" | "preset" | "unused";

/** NDBC's historical names are a station, a letter for the quantity, and a year. */
const ROLES: [Role, RegExp][] = [
  ["ship", /\.(glb|gltf|objdata)$/i],
  ["companion", /\.(bin|png|jpe?g|webp|avif|ktx2)$/i],
  ["seabed", /\.(asc|xyz|tiff?|csv|nc|grd|tt[23]|raw|r16)(\.gz)?$/i],
  ["alpha1", /\.swdir\b|^\w{5}d\d{4}.*\.(txt|gz)$/i],
  ["alpha2", /\.swdir2\b|^\w{5}i\d{4}.*\.(txt|gz)$/i],
  ["r1", /\.swr1\b|^\w{5}j\d{4}.*\.(txt|gz)$/i],
  ["r2", /\.swr2\b|^\w{5}k\d{4}.*\.(txt|gz)$/i],
  ["density", /\.(data_spec|spectral|spec)\b|^\w{5}w\d{4}.*\.(txt|gz)$/i],
];
const OTHER_MODELS = /\.(obj|stl|fbx|blend|dae|3ds|ply|usdz?|babylon)$/i;

/** A grey PNG of 16 bits is a height map. Any other is a texture. */
const isHeightMap = (head: Uint8Array): boolean => head[1] === 0x50 && head[24] === 16 && head[25] === 0;

async function roleOf(file: File): Promise<Role> {
  const head = new Uint8Array(await file.slice(0, 4096).arrayBuffer());
  if (/\.png$/i.test(file.name) && isHeightMap(head)) return "seabed";
  const named = ROLES.find(([, pattern]) => pattern.test(file.name));
  if (named) return named[0];
  if (OTHER_MODELS.test(file.name)) return "unused";
  // Without its zeros, UTF-16 reads as ASCII.
  const start = new TextDecoder("latin1").decode(head).replaceAll("\0", "");
  if (/\.json$/i.test(file.name) || start.includes("babylon-ocean/preset")) return "preset";
  if (/YY\W+MM\W+DD/i.test(start)) return "density";
  const isGrid = /^(II[*+]|MM[*+]|CDF|.HDF)/.test(start) || /\.gz$/i.test(file.name);
  return isGrid || /(^[-+\d.eE,;" \t]{3,}[\r\n]+){2}/m.test(start) ? "seabed" : "unused";
}

/** A copy in memory, since each later drop reads it again, and by then it may have changed on the disk. */
async function keep(file: File): Promise<File> {
  try {
    return new File([await file.arrayBuffer()], file.name);
  } catch (cause) {
    throw new Error("it could not be opened. If it is a folder, choose the files in it.", { cause });
  }
}

function whyUnused({ name }: File): string {
  if (OTHER_MODELS.test(name)) return `${name} is not used: a ship model has to be .glb, .gltf or .objdata.`;
  return `${name} is not used: it is not a ship, a buoy file, a seabed or a preset.`;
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
export async function addFiles(before: OwnFiles | undefined, given: File[]): Promise<Drop> {
  const dropped = await Promise.all(given.map((file) => blaming(file, () => keep(file))));
  const roles = await Promise.all(dropped.map(roleOf));
  const files: OwnFiles = {
    ...before,
    companions: roles.includes("ship") ? [] : [...(before?.companions ?? [])],
    directions: roles.includes("density") ? {} : { ...before?.directions },
  };
  const drop: Drop = { fresh: roles, notes: [] };
  const hasModel = /\.gl(b|tf)$/i.test((dropped[roles.indexOf("ship")] ?? files.ship)?.name ?? "");
  roles.forEach((role, index) => {
    const file = dropped[index];
    const rival = dropped[roles.indexOf(role)];
    if (role === "unused") return drop.notes.push(whyUnused(file));
    if (role === "companion" && !hasModel) return drop.notes.push(`${file.name} is not used: drop it with the glTF model that it belongs to.`);
    if (role !== "companion" && rival !== file) throw new Error(`${rival.name} and ${file.name} are the same kind of file. Drop one of them.`);
    if (role === "preset") return (drop.preset = file);
    if (role === "companion") files.companions = [file, ...files.companions.filter(({ name }) => name !== file.name)];
    else if (role === "ship" || role === "density" || role === "seabed") files[role] = file;
    else files.directions[role] = file;
    drop.files = files;
  });
  const [direction] = Object.values(files.directions);
  if (direction && !files.density) throw new Error(`${direction.name}: it holds directions alone. Drop it with the buoy's density file.`);
  return drop;
}
