import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { contentSecurityPolicy, neededFontsOnly, offlineUse } from './scripts/page-plugins.ts';

// `vite build` makes the page and `vite build --ssr` the command line, which bundles its dependencies.
export default defineConfig(({ isSsrBuild, mode }) => ({
  base: './',
  plugins: isSsrBuild || mode === 'test' ? [react()] : [react(), contentSecurityPolicy(), offlineUse()],
  css: { postcss: { plugins: [neededFontsOnly()] } },
  worker: { format: 'es' },
  ssr: { noExternal: isSsrBuild ? true : undefined },
  build: isSsrBuild
    ? { outDir: 'dist/cli', copyPublicDir: false, target: 'node20', rolldownOptions: { input: 'src/cli/main.ts' } }
    : { outDir: 'dist/page' },
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 120_000, setupFiles: ['src/testing/setup.ts'] },
}));
