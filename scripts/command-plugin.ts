/** Finishes the built command line: its launcher, its second thread and its bytecode. See docs/architecture.md. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin, type Rolldown } from 'vite';

const LAUNCHER = ['main.js', 'load.js'];

/** All that a command needs at once is one file. */
export const COMMAND_BUNDLE: Rolldown.RolldownOptions = {
  input: 'src/cli/program.ts',
  preserveEntrySignatures: 'allow-extension',
  output: {
    format: 'cjs',
    entryFileNames: 'program.cjs',
    chunkFileNames: 'assets/[name]-[hash].cjs',
    // Constants can then be folded into optimised code.
    topLevelVar: false,
  },
};

/** V8 compiles a function on its first call, so the bytecode is taken after a design has been analysed. */
function keepBytecode(folder: string): void {
  const rehearsal = `
    import { writeFileSync } from 'node:fs';
    import { BYTECODE, loadProgram } from ${JSON.stringify(pathToFileURL(join(folder, 'load.js')))};
    const { program, script } = loadProgram();
    await program.run(['analyze', '--example', 'routed-design', '--json'], { out() {}, err() {} });
    writeFileSync(BYTECODE, script.createCachedData());`;
  execFileSync(process.execPath, ['--input-type=module', '--eval', rehearsal]);
}

export function command(): Plugin {
  return {
    name: 'command',
    // Code that comes from bytecode cannot import, so the launcher does it.
    renderChunk: (code, { isEntry }) => (isEntry ? code.replace(/\bimport\((?=")/g, 'importModule(') : null),
    generateBundle() {
      for (const fileName of LAUNCHER)
        this.emitFile({ type: 'asset', fileName, source: readFileSync(join('scripts/command', fileName)) });
    },
    async writeBundle({ dir = '' }) {
      await build({
        configFile: false,
        logLevel: 'error',
        ssr: { noExternal: true },
        build: {
          ssr: 'src/cli/second-thread.ts',
          outDir: dir,
          emptyOutDir: false,
          copyPublicDir: false,
          target: 'node20',
          rolldownOptions: { output: { topLevelVar: false } },
        },
      });
      keepBytecode(dir);
    },
  };
}
