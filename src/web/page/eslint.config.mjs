import js from "@eslint/js";
import typescript from "typescript-eslint";

export default [
  js.configs.recommended,
  ...typescript.configs.recommended,
  // tsc knows which names there are.
  { rules: { "no-undef": "off" } },
  { files: ["*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["*.ts"], languageOptions: { parserOptions: { project: "tsconfig.json" } }, rules: { ...typescript.configs.recommendedTypeChecked.at(-1).rules } },
];
