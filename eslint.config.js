import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const OUTER = ['app', 'cli', 'workers'];
const ABOVE_ENGINE = [...OUTER, 'service', 'examples', 'formats'];
const PLATFORM = ['node:*', 'react', 'react-*', 'zustand', 'comlink'];

/** Imports run one way, so each layer lists the folders that it may not reach into. */
function layer(folder, forbidden, packages = PLATFORM) {
  const group = [...forbidden.map((name) => `**/${name}/**`), ...packages];
  return {
    files: [`${folder}/**`],
    ignores: ['**/*.test.*'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ group, message: 'See the layers in docs/architecture.md.' }] }],
    },
  };
}

export default typescript.config(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**', 'workers/**'],
    ignores: ['**/*.test.*'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error', eqeqeq: 'error', 'no-eval': 'error' },
  },
  {
    files: ['src/app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/{engine,formats,service,examples}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
  },
  layer('src/engine/circuit', [...ABOVE_ENGINE, 'electrical', 'timing', 'logic', 'design', 'estimates']),
  layer('src/engine/electrical', [...ABOVE_ENGINE, 'timing', 'logic', 'design', 'estimates']),
  layer('src/engine/timing', [...ABOVE_ENGINE, 'logic', 'design', 'estimates']),
  layer('src/engine/estimates', [...ABOVE_ENGINE, 'logic']),
  layer('src/engine/gates', [...ABOVE_ENGINE, 'logic', 'estimates']),
  layer('src/engine/logic', ABOVE_ENGINE),
  layer('src/engine/design', [...ABOVE_ENGINE, 'logic', 'estimates']),
  layer('src/formats', [...OUTER, 'service', 'examples']),
  layer('src/examples', [...OUTER, 'service']),
  layer('src/service', OUTER),
  layer('src/app', ['cli'], ['node:*']),
  layer('src/cli', ['app', 'workers'], ['react', 'react-*']),
  layer('workers', ['app', 'cli'], ['node:*', 'react', 'react-*']),
);
