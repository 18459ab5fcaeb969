/** Installs the last commit outside the checkout, from a tarball and from git, and uses the command. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { serve } from './serve';

const NAME = 'crosstalk-explorer';
const FILES = ['pair.spef', 'pair.csv'].map((name) => resolve('src/formats/fixtures', name));
const scratch = mkdtempSync(join(tmpdir(), `${NAME}-`));
const clone = join(scratch, 'clone');

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

before(() => run('.', 'git', 'clone', '--quiet', '.', clone));
after(() => rmSync(scratch, { recursive: true, force: true }));

function tarball(): string {
  const [{ filename, size, unpackedSize }] = JSON.parse(run(clone, 'npm', 'pack', '--json'));
  console.log(`The tarball is ${(size / 1e6).toFixed(1)} MB, and ${(unpackedSize / 1e6).toFixed(1)} MB unpacked.`);
  return join(clone, filename);
}

const SOURCES = {
  tarball: () => ['--offline', '--cache', join(scratch, 'empty-cache'), tarball()],
  git: () => ['--prefer-offline', `git+${pathToFileURL(clone)}`],
};

for (const [source, installArguments] of Object.entries(SOURCES)) {
  describe(`installed from ${source}`, () => {
    const project = join(scratch, source);
    const command = join(project, 'node_modules/.bin', NAME);
    const json = (...args: string[]) => JSON.parse(run(project, command, ...args, '--json'));

    before(() => {
      mkdirSync(project);
      writeFileSync(join(project, 'package.json'), '{}');
      run(project, 'npm', 'install', '--no-audit', '--no-fund', ...installArguments());
    });

    test('brings no other package, one simulator, and the licences of what it bundles', () => {
      const packages = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
      assert.deepEqual(packages, [NAME]);
      const dist = join(project, 'node_modules', NAME, 'dist');
      const files = readdirSync(dist, { recursive: true, encoding: 'utf8' });
      assert.equal(files.filter((file) => file.includes('eecircuit-engine')).length, 1);
      const notices = (part: string) => readFileSync(join(dist, part, 'third-party-licences.txt'), 'utf8');
      assert.match(notices('cli'), /== commander /);
      assert.match(notices('page'), /== ngspice, .*GNU LESSER GENERAL PUBLIC LICENSE\s+Version 2\.1/s);
      for (const part of ['page', 'cli', 'lib']) assert.match(notices(part), /MiniSat -- Copyright/);
      for (const name of ['react', 'eecircuit-engine', '@fontsource-variable/inter']) {
        assert.ok(notices('page').includes(`== ${name} `), name);
      }
    });

    test('serves the page with its files', async (context) => {
      const { url, stop } = await serve(command, FILES, project);
      context.after(stop);
      const get = (path: string) => fetch(new URL(path, url));
      const script = /<script[^>]* src="([^"]+)"/.exec(await (await get('./')).text());
      assert.ok(script);
      assert.match((await get(script[1])).headers.get('content-type') ?? '', /javascript/);
      assert.deepEqual(await (await get('./files')).json(), ['pair.spef', 'pair.csv']);
    });

    test('probe and analyze agree on the latest arrival', () => {
      const { sinks } = json('probe', ...FILES, '--net', 'bus[0]');
      const { converged, nets } = json('analyze', ...FILES);
      const { rise, fall } = nets.find(({ name }) => name === 'bus[0]');
      assert.ok(converged);
      assert.ok(sinks[0].glitch > 0);
      const latest = Math.max(...sinks.map(({ latestPs }) => latestPs));
      assert.ok(Math.abs(latest - Math.max(rise.latePs, fall.latePs)) < 0.01);
    });

    test('the import has five typed functions, which answer as the command does', () => {
      const script = `
        import { readFileSync } from 'node:fs';
        import * as api from '${NAME}';
        const files = process.argv.slice(2).map((name) => ({ name, bytes: readFileSync(name) }));
        console.log(JSON.stringify([Object.keys(api), await api.analyze(await api.open(files))]));`;
      writeFileSync(join(project, 'use.mjs'), script);
      const [names, answer] = JSON.parse(run(project, 'node', 'use.mjs', ...FILES));
      assert.deepEqual(names, ['analyze', 'fixpoints', 'open', 'probe', 'report']);
      assert.deepEqual(answer, json('analyze', ...FILES));
      const typed = `import { open, report } from '${NAME}';
        export const ps: number = (await report(await open([]))).paths[0].stages[0].deltaPs;`;
      writeFileSync(join(project, 'typed.mts'), typed);
      run(project, resolve('node_modules/.bin/tsc'), '--strict', '--noEmit', '--module', 'nodenext', 'typed.mts');
    });

    test('compare --spice runs the simulator', () => {
      const { methods } = json('compare', '--example', 'weak-victim', '--net', 'victim', '--spice');
      assert.ok(methods.find(({ id }) => id === 'spice').value > 0);
    });
  });
}

test('installs globally from git', () => {
  const prefix = join(scratch, 'global');
  run(scratch, 'npm', 'install', '--global', '--prefix', prefix, ...SOURCES.git());
  assert.match(run(scratch, join(prefix, 'bin', NAME), 'examples'), /two-aggressors/);
});
