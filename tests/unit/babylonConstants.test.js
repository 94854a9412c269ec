import { withInlinedConstants } from "../../scripts/babylonConstants.js";

const IMPORT = 'import { Constants } from "@babylonjs/core/Engines/constants.js";\n';

test("a module works without its import of the constants", () => {
  // WebGL's GL_ALWAYS and GL_NOTEQUAL.
  expect(new Function(withInlinedConstants(`${IMPORT}return [Constants.ALWAYS, Constants.NOTEQUAL];`))()).toEqual([0x207, 0x205]);
});

test("names that only end alike are left alone", () => {
  const code = "seaConstants.ALWAYS + game.Constants.ALWAYS";
  expect(withInlinedConstants(code)).toBe(code);
});

test("a table that is also read by a variable name keeps its import", () => {
  expect(withInlinedConstants(`${IMPORT}Constants.ALWAYS + Constants[name]`)).toContain(IMPORT);
});

test("a constant that Babylon lacks stops the build", () => {
  expect(() => withInlinedConstants("Constants.SOMETIMES")).toThrow("Constants.SOMETIMES is not a number");
});
