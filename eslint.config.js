import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** What each layer may not import: dependencies run one way, down to the model. */
const FORBIDDEN_LAYERS = {
  model: ["babylon", "shaders", "blocks", "rendering", "components", "formats", "fleet", "inspector"],
  babylon: ["model", "shaders", "blocks", "rendering", "components", "formats", "fleet", "inspector"],
  formats: ["babylon", "shaders", "blocks", "rendering", "components", "fleet", "inspector"],
  blocks: ["rendering", "components", "formats", "fleet", "inspector"],
  rendering: ["components", "formats", "fleet", "inspector"],
  components: ["formats", "fleet", "inspector"],
};

const layerRules = Object.entries(FORBIDDEN_LAYERS).map(([layer, forbidden]) => ({
  files: [`src/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          { regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: `src/${layer} is below that layer.` },
          layer === "model"
            ? { regex: "^(@babylonjs/|babylonjs)", message: "The model knows no engine." }
            : { regex: "^@babylonjs/core$", message: "Import from Babylon by deep path, so that games can tree-shake." },
        ],
      },
    ],
  },
}));

export default typescript.config(
  { ignores: ["dist", "shots", "reference", "playground/dist", "src/shaders"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: "error" } },
  { files: ["tests/**", "scripts/shots.js"], languageOptions: { globals: { ...globals.jest, BABYLON: "readonly", Ocean: "readonly", stage: "readonly", pictures: "readonly" } } },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-restricted-syntax": [
        "error",
        {
          selector: "MemberExpression[computed=true]:matches([property.value=/^_/], [property.quasis.0.value.raw=/^_/])",
          message: "Brackets get round `private`. Give the class an @internal member with a small interface.",
        },
      ],
    },
  },
  ...layerRules,
  {
    files: ["src/model/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "navigator", "performance", "requestAnimationFrame"] },
  },
);
