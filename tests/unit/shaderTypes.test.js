import ts from "typescript";
import { ROOT } from "../../scripts/entryPoints.js";
import { sweep } from "../support/sweeps.js";

const RIGHT = ['inputs.set("oceanEye", 1, 2, 3);', 'inputs.list("oceanPatches", 176);', 'use({ replaces: { oceanWaves: "oceanFlatWaves" } });'];
const WRONG = [
  'inputs.set("oceanEey", 1, 2, 3);',
  'inputs.set("oceanEye", 1, 2);',
  'inputs.set("oceanIsOrthographic", 1);',
  'inputs.list("oceanPatches", 175);',
  'inputs.setTexture("oceanNois", null);',
  'use({ replaces: { oceanWaves: "oceanFresnel" } });',
  'use({ switches: ["OCEAN_SPARK"] });',
];

sweep("a wrong name, size or type of uniform, or a replacement of another signature, does not compile", () => {
  const path = `${ROOT}src/sample.ts`;
  const head = [
    'import type { ShaderFeature } from "./blocks/linking/shaderFeature.js";',
    'import type { ShaderInputs } from "./blocks/linking/shaderInputs.js";',
    "declare const inputs: ShaderInputs;",
    "declare function use(feature: ShaderFeature): void;",
  ];
  const lines = [...head, ...RIGHT, ...WRONG];
  const options = { strict: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022 };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? lines.join("\n") : readFile(name));
  const program = ts.createProgram([path], options, host);
  const sample = program.getSourceFile(path);
  const refused = program.getSemanticDiagnostics(sample).map(({ start }) => lines[sample.getLineAndCharacterOfPosition(start).line]);
  expect(refused).toEqual(WRONG);
});

sweep("Babylon's private members are used in src/babylon alone", () => {
  const { options, fileNames } = ts.parseJsonConfigFileContent(ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile).config, ts.sys, ROOT);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const users = new Set();
  for (const file of program.getSourceFiles().filter(({ fileName }) => fileNames.includes(fileName))) {
    const visit = (node) => {
      // A subclass may use what it inherits.
      const isOwn = [ts.SyntaxKind.ThisKeyword, ts.SyntaxKind.SuperKeyword].includes(node.expression?.kind);
      const isPrivate = ts.isPropertyAccessExpression(node) && !isOwn && node.name.text.startsWith("_");
      const declarations = (isPrivate && checker.getSymbolAtLocation(node)?.declarations) || [];
      if (declarations.some((each) => each.getSourceFile().fileName.includes("@babylonjs"))) users.add(file.fileName.split("/src/")[1]);
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  expect(users.size).toBeGreaterThan(0);
  expect([...users].filter((path) => !path.startsWith("babylon/"))).toEqual([]);
});
