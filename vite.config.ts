import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

// `vite build` makes the page and `vite build --ssr` the command line, which bundles its dependencies.
export default defineConfig(({ isSsrBuild }) => ({
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  ssr: { noExternal: isSsrBuild ? true : undefined },
  build: isSsrBuild
    ? { outDir: 'dist/cli', copyPublicDir: false, target: 'node20', rolldownOptions: { input: 'src/cli/main.ts' } }
    : { outDir: 'dist/page' },
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 120_000, setupFiles: ['src/testing/setup.ts'] },
}));
