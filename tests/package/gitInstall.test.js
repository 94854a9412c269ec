import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MANIFEST, ROOT } from "../../scripts/entryPoints.js";
import { createGame, expectedHeight, lastNumber, run } from "../support/games.js";

const scratch = mkdtempSync(join(tmpdir(), "babylon-ocean-"));
const [source, gitGame] = ["source", "git"].map((name) => join(scratch, name));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("it installs from a git URL", () => {
  const unwanted = /(^|[\\/])(node_modules|dist|shots|\.git)$/;
  cpSync(ROOT, source, { recursive: true, filter: (path) => !unwanted.test(path) });
  run(source, "git", "init", "--quiet");
  run(source, "git", "add", "--all");
  run(source, "git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "--quiet", "--no-gpg-sign", "--message", "The working tree");
  createGame(gitGame, `git+file://${source}`);
  expect(existsSync(join(gitGame, "node_modules", MANIFEST.name, MANIFEST.unpkg))).toBe(true);
  expect(lastNumber(run(gitGame, "node", "server.js"))).toBe(expectedHeight);
}, 600_000);
