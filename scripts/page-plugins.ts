/** What the built page needs from Vite to be hosted anywhere. See docs/teaching.md. */
import type { Plugin as CssPlugin } from 'postcss';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  "connect-src 'self' blob: data:",
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only in the build, since the development server runs inline scripts. */
export function contentSecurityPolicy(): Plugin {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`;
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: (html) => html.replace(/<meta charset[^>]*>/, `$&\n    ${tag}`),
  };
}

/**
 * WebKit runs a worker's entry a second time when a chunk imports it, which splits the state of every module in it.
 * So whatever the entry imports goes into a chunk of its own.
 */
export function bareWorkerEntry(): Plugin {
  const test = (id: string): boolean => !/[\\/]workers[\\/][\w-]+\.ts$/.test(id);
  return {
    name: 'bare-worker-entry',
    outputOptions: (options) => ({
      ...options,
      codeSplitting: { groups: [{ name: 'worker-core', tags: ['$initial'], test }] },
    }),
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk' && file.isEntry && file.exports.length > 0)
          this.error(`A chunk imports the worker's entry ${file.fileName}.`);
      }
    },
  };
}

const LARGE_FILE_BYTES = 2_000_000;

/** Builds workers/offline.ts as offline.js, with the list of the release's files. */
export function offlineUse(): Plugin[] {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'workers',
    filename: 'offline.ts',
    injectRegister: false,
    manifest: false,
    injectManifest: {
      rollupFormat: 'iife',
      globPatterns: ['**/*'],
      maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
      manifestTransforms: [
        (files) => ({ manifest: files.map((file) => ({ ...file, large: file.size > LARGE_FILE_BYTES })) }),
      ],
    },
  });
}

const UNUSED_SUBSET = /inter-(?!(latin|greek)-wght)/;
const OLD_FORMAT = /,\s*url\([^)]*\)\s*format\(["'](woff|truetype)["']\)/g;

/** Keeps Inter's Latin and Greek, and only the woff2 of any font. Other scripts use the system's font. */
export function neededFontsOnly(): CssPlugin {
  return {
    postcssPlugin: 'needed-fonts-only',
    Once(sheet) {
      sheet.walkAtRules('font-face', (face) => {
        face.walkDecls('src', (source) => {
          if (UNUSED_SUBSET.test(source.value)) face.remove();
          else source.value = source.value.replace(OLD_FORMAT, '');
        });
      });
    },
  };
}
