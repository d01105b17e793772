import js from "@eslint/js";
import tseslint from "typescript-eslint";

/** Each layer may import only from the layers before it. */
const layers = [
  "syntax",
  "compiler",
  "snippet",
  "facts",
  "fixes",
  "causes",
  "explain",
  "store",
  "quiz",
  "answer",
  "reply",
  "commands",
  "chat",
];

const layerRules = layers.map((layer, index) => ({
  files: [layer === "commands" ? "commands/**" : `src/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          ...layers.slice(index + 1).map((later) => ({
            regex: `^(\\.\\./)+(src/)?${later}/`,
            message: `${layer} comes before ${later}: see docs/architecture.md.`,
          })),
          ...(layer === "chat"
            ? []
            : [{ group: ["discord.js", "@slack/*"], message: "Only src/chat uses a chat SDK." }]),
        ],
      },
    ],
  },
}));

export default tseslint.config(
  { ignores: ["dist", ".crates"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**/*.ts", "commands/**/*.ts", "bench/**/*.ts", "scripts/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-misused-promises": "error",
    },
  },
  ...layerRules,
  {
    // Above src/facts an error is a typed Fault. Its English may be passed on to the learner, and never matched.
    files: ["src/{fixes,causes,explain}/**", "src/reply/picture/**"],
    ignores: ["src/explain/quoted-errors.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        ...[
          "MemberExpression[property.name=/^(message|label|said)$/]",
          "ObjectPattern > Property[key.name=/^(message|label|said)$/]",
          "MemberExpression[object.property.name='rendered']",
          "CallExpression[callee.property.name=/^(test|exec)$/] Identifier[name=/^(rendered|compilerOutput)$/]",
        ].map((selector) => ({ selector, message: "Read rustc's English in src/facts: see docs/architecture.md." })),
      ],
    },
  },
);
