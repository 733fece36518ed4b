import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const PROGRAMS = fileURLToPath(new URL('../typescript', import.meta.url));

const ONE_THING_A_LINE = {
  curly: ['error', 'multi-line'],
  'no-restricted-syntax': [
    'error',
    {
      selector: ':not(ExpressionStatement, ForStatement, SequenceExpression) > AssignmentExpression',
      message: 'Give an assignment its own statement.',
    },
    {
      selector: 'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]',
      message: 'Declare one thing a line.',
    },
  ],
};

// A whole command may be quoted, and a style's key such as `--share` is no flag.
const FLAG = '/(?<!shopcrew [a-z]+)(^| )--[a-z]/';
const NO_FLAGS = {
  selector: `Literal[value=${FLAG}]:not(.key), TemplateElement[value.raw=${FLAG}]`,
  message: 'Name the option with `optionName`, and let each app word it.',
};

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo', 'tooling/promises/releases']),
  js.configs.recommended,
  tseslint.configs.strict,
  { files: ['**/*.js'], languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } } },
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: 'all-*.json', tsconfigRootDir: PROGRAMS } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random', message: 'Take a seed.' }],
      eqeqeq: 'error',
      ...ONE_THING_A_LINE,
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    rules: { 'no-restricted-syntax': [...ONE_THING_A_LINE['no-restricted-syntax'], NO_FLAGS] },
  },
);
