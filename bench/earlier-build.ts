// The command line of an earlier commit, to measure against in the same run.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** Built once, with today's dependencies. Null, with a message, where git does not have the commit. */
export function earlierBuild(commit: string): string | null {
  const folder = resolve('node_modules/.cache', `crosstalk-explorer-${commit}`);
  const command = join(folder, 'dist/cli/main.js');
  if (existsSync(command)) return command;
  const sources = mkdtempSync(join(tmpdir(), 'crosstalk-earlier-'));
  try {
    const archive = execFileSync('git', ['archive', commit], { maxBuffer: Infinity, stdio: 'pipe' });
    execFileSync('tar', ['-x', '-C', sources], { input: archive });
    symlinkSync(resolve('node_modules'), join(sources, 'node_modules'), 'junction');
    execSync('npx vite build --ssr --logLevel error', { cwd: sources, stdio: 'pipe' });
    for (const part of ['package.json', 'dist']) cpSync(join(sources, part), join(folder, part), { recursive: true });
    return command;
  } catch {
    console.log(`  Commit ${commit} could not be built from git, so the ratios to it are skipped.`);
    return null;
  } finally {
    rmSync(sources, { recursive: true });
  }
}
