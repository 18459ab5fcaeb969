/** What the build needs from Vite to be handed on as a package. See docs/architecture.md. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

const SIMULATOR = 'eecircuit-engine';
const PAGE_ASSETS = 'dist/page/assets';

/** The command line loads the page's copy of the 20 MB simulator, through `imports` in package.json. */
export function simulatorFromPage(): Plugin {
  return {
    name: 'simulator-from-page',
    enforce: 'pre',
    resolveId: {
      filter: { id: new RegExp(`^${SIMULATOR}$`) },
      handler() {
        const chunk = existsSync(PAGE_ASSETS) && readdirSync(PAGE_ASSETS).find((name) => name.startsWith(SIMULATOR));
        return { id: chunk ? `#page/assets/${chunk}` : SIMULATOR, external: true };
      },
    },
  };
}

/** The import's types are kept by hand, and go out as they are. */
export function declarations(): Plugin {
  return {
    name: 'declarations',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'index.d.ts', source: readFileSync('src/package/api.d.ts') });
    },
  };
}

/** The logic solver runs as plain JavaScript, and Node would warn the importer that it is not the asm.js it claims. */
export function withoutAsmClaim(): Plugin {
  return { name: 'without-asm-claim', renderChunk: (code) => code.replace(/(["'`])use asm\1;/g, '') };
}

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;

/** These packages give the licence of their wrapper only. The texts for what they wrap are in scripts/licences. */
const WRAPPED: Readonly<Record<string, readonly string[]>> = {
  [SIMULATOR]: ['ngspice', 'LGPL-2.1', 'Apache-2.0'],
  'logic-solver': ['minisat'],
};

function noticeOf(folder: string): string {
  const read = (name: string) => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  const contents = (WRAPPED[name] ?? []).map((text) => readFileSync(`scripts/licences/${text}.txt`, 'utf8').trimEnd());
  return [`== ${name} ${version} (${license ?? 'see below'}) ==`, ...files.map(read), ...contents].join('\n\n');
}

/** Writes the licence of every bundled package. Vite's `build.license` would miss those that only a worker holds. */
export function licenceNotices(): { collect: Plugin; write: Plugin } {
  const folders = new Set<string>();
  function collect(bundle: Rolldown.OutputBundle): void {
    const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
    for (const id of modules) {
      const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[0];
      if (folder) folders.add(folder);
    }
  }
  return {
    collect: { name: 'collect-licences', generateBundle: (_, bundle) => collect(bundle) },
    write: {
      name: 'write-licences',
      generateBundle(_, bundle) {
        collect(bundle);
        const notices = [...folders].sort().map(noticeOf);
        const source = ['Crosstalk Explorer bundles these packages.', ...notices].join('\n\n\n');
        this.emitFile({ type: 'asset', fileName: 'third-party-licences.txt', source: `${source}\n` });
      },
    },
  };
}
