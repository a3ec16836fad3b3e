import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SOURCE = ['content', 'viewer', 'worker', 'core', 'fixtures', 'scripts'].map(
  (folder) => `${folder}/**/*.{ts,tsx}`,
);

export default defineConfig(
  { ignores: ['bin', 'dist', 'dist-firefox', '.cache', 'artifacts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser, chrome: 'readonly' } } },
  {
    files: SOURCE,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'Identifier[name=/^(innerHTML|outerHTML|insertAdjacentHTML)$/], JSXIdentifier[name="dangerouslySetInnerHTML"]',
          message: "Users' text is only ever set as text.",
        },
        {
          selector:
            'Literal[value=/(chrome|moz)-extension:/], TemplateElement[value.raw=/(chrome|moz)-extension:/]',
          message: 'Each browser has a scheme of its own: ask the extension for its URL.',
        },
      ],
    },
  },
  {
    files: ['viewer/**'],
    ignores: ['viewer/platform/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        { name: 'chrome', message: 'Only viewer/platform names the extension API.' },
      ],
    },
  },
  {
    files: ['core/**'],
    rules: { 'no-restricted-globals': ['error', 'navigator', 'indexedDB', 'fetch', 'self', 'postMessage'] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
