import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['build/', 'build-*/', '**/node_modules/'] },
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'], eqeqeq: 'error', 'prefer-const': 'error' } },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['server/wasm/*.js'], languageOptions: { sourceType: 'commonjs' } },
  // These tests hand functions to the browser.
  { files: ['tests/vscode/*.mjs'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
);
