import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { command, COMMAND_BUNDLE } from './scripts/command-plugin.ts';
import { manual } from './scripts/manual-plugin.ts';
import { declarations, licenceNotices, simulatorFromPage, withoutAsmClaim } from './scripts/package-plugins.ts';
import { bareWorkerEntry, contentSecurityPolicy, neededFontsOnly, offlineUse } from './scripts/page-plugins.ts';

// As docs/limits.md states them. Vite's default would move with each of its releases.
const OLDEST_BROWSERS = ['chrome111', 'edge111', 'firefox121', 'safari16.4', 'ios16.4'];

const notices = licenceNotices();
const pagePlugins = () => [contentSecurityPolicy(), manual(), offlineUse()];

// It uses nothing of Node or of the page, so one build serves Node and bundlers.
const IMPORT: ViteUserConfig = {
  plugins: [notices.write, declarations(), withoutAsmClaim()],
  build: {
    outDir: 'dist/lib',
    copyPublicDir: false,
    target: 'es2023',
    lib: { entry: { index: 'src/package/index.ts' }, formats: ['es'] },
  },
};

const CORE = ['src/{engine,formats}/**/*.test.ts'];
const SLOW_CORE = [
  // Its compiler also needs a process of its own.
  'src/engine/waveforms/kernel/compiled.test.ts',
  'src/engine/gates/base-waveforms/method.test.ts',
  'src/engine/gates/tables/pin-rejection.test.ts',
  'src/engine/logic/realizable/realizable.test.ts',
  'src/formats/opening/design-shared.test.ts',
  'src/formats/spice/transistors.test.ts',
];
const COMMANDS = ['src/cli/{run,design,shared-cases}.test.ts'];

// `npm run check` runs the quick ones. The core's tests stub nothing, so they can share the modules they load.
const TEST_PROJECTS = [
  { name: 'quick-core', include: CORE, exclude: SLOW_CORE, isolate: false },
  { name: 'quick-commands', include: COMMANDS },
  { name: 'slow-core', include: SLOW_CORE },
  { name: 'rest', include: ['{src,scripts}/**/*.test.{ts,tsx}'], exclude: [...CORE, ...COMMANDS] },
];

// `vite build` makes the page, `--ssr` the command line and `--mode import` the import. Each bundles its dependencies.
export default defineConfig(({ isSsrBuild, mode }) =>
  mode === 'import'
    ? IMPORT
    : {
        base: './',
        plugins: [
          react(),
          mode !== 'test' && [notices.write, isSsrBuild ? [simulatorFromPage(), command()] : pagePlugins()],
        ],
        css: { postcss: { plugins: [neededFontsOnly()] } },
        worker: { format: 'es', plugins: () => [notices.collect, bareWorkerEntry()] },
        ssr: { noExternal: isSsrBuild ? true : undefined },
        build: isSsrBuild
          ? {
              outDir: 'dist/cli',
              copyPublicDir: false,
              target: 'node20',
              rolldownOptions: COMMAND_BUNDLE,
            }
          : { outDir: 'dist/page', target: OLDEST_BROWSERS },
        test: {
          projects: TEST_PROJECTS.map((test) => ({ extends: true, test })),
          testTimeout: 120_000,
          // By default one core is left idle, which on two doubles the time.
          maxWorkers: '100%',
          setupFiles: ['src/testing/setup.ts'],
        },
      },
);
