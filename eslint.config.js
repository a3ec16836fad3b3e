import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const CONTEXTS = ['content', 'viewer', 'worker'];
const SOURCE = [...CONTEXTS, 'core', 'fixtures', 'scripts'].map((folder) => `${folder}/**/*.{ts,tsx}`);

/** Each context runs in a place of its own, so only `core` is shared. */
const importsOnlyCore = (folder) => ({
  files: [`${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${[...CONTEXTS, 'fixtures', 'scripts', 'test'].filter((other) => other !== folder).join('|')})/|^node:`,
            message: `${folder}/ may import only from itself and core/.`,
          },
        ],
      },
    ],
  },
});

export default defineConfig(
  { ignores: ['bin', 'dist', '.cache', 'artifacts'] },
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
      ],
    },
  },
  [...CONTEXTS, 'core'].map(importsOnlyCore),
  {
    files: ['core/**'],
    rules: { 'no-restricted-globals': ['error', 'chrome', 'document', 'window', 'navigator', 'indexedDB'] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
