/** Files past each limit, through the built command line in a process of its own, with little memory. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { seededRandom } from '../engine/circuit/random';
import { TINY } from '../formats/fixtures/tiny';
import { scratch, written } from './test-support';

const HEAP_MEGABYTES = 256;
const KILL_AFTER_MS = 100_000;
const outDir = join(scratch, 'cli');

beforeAll(async () => {
  written({ 'package.json': '{ "type": "module" }' });
  await build({ logLevel: 'silent', build: { ssr: true, outDir } });
}, KILL_AFTER_MS);

function analyze(files) {
  const argv = [`--max-old-space-size=${HEAP_MEGABYTES}`, join(outDir, 'main.js'), 'analyze', ...written(files)];
  return spawnSync(process.execPath, argv, { encoding: 'utf8', timeout: KILL_AFTER_MS, killSignal: 'SIGKILL' });
}

const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');
const SPEF = '*SPEF "x"\n*C_UNIT 1 FF\n*R_UNIT 1 OHM\n';
const net = (body) => ({ 'a.spef': `${SPEF}*D_NET a 1 *CONN *I a:0 O\n${body}*END` });
const sinks = (count) => lines(count, (k) => `*I a:${k + 1} I`);
const chain = (count) => `*RES\n${lines(count, (k) => `1 a:${k} a:${k + 1} 1`)}`;
const scenario = (rest) => ({ 'a.json': `{"format":"crosstalk-explorer","version":1,${rest}` });
const table = (rows) => ({ 'tiny.spef': TINY['tiny.spef'], 'a.csv': `net,resistance_ohm,ramp_ps\n${rows}` });
const design = (name, from, to) => ({ ...TINY, [name]: TINY[name].replace(from, () => to) });
const script = (text) => design('tiny.sdc', /$/, text);
const nested = (open, close) => `${open.repeat(100_000)}1${close.repeat(100_000)}`;
const random = seededRandom(1);
const doubling = lines(40, (k) => `module m${k} (i); input i; m${k + 1} a (i); m${k + 1} b (i); endmodule`);

test.each([
  ['a gzip bomb', () => ({ 'a.gz': Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(2 ** 23)))) }), /400 MB/],
  ['one endless word', () => ({ 'a.txt': 'a'.repeat(2e7) }), /a\.txt: This is not/],
  ['a huge name', () => net(`*I ${'a'.repeat(1e7)} I\n`), /a\.spef:4: .*characters in a name/],
  ['an endless escaped name', () => net(`*I ${'\\a :'.repeat(1e5)} I\n`), /a\.spef:5: Expected/],
  ['a million nodes', () => net(chain(1e6)), /a\.spef:4: .*200,000 nodes/],
  ['ten thousand sinks', () => net(sinks(1e4)), /5,000 sinks/],
  ['many sinks on a long wire', () => net(sinks(4000) + chain(30_000)), /sinks times nodes/],
  ['a mesh that fills in', () => net(chain(2e4) + lines(2e4, (k) => `1 a:${k} a:${random.below(2e4)} 1`)), /its mesh/],
  [
    'too many aggressors',
    () => ({ 'a.spef': SPEF + lines(10_100, (k) => `*D_NET n${k} 1 *CAP 1 n${k}:1 n0:1 1 *END`) }),
    /10,000 aggressors/,
  ],
  ['an absurd resistor', () => net('*RES 1 a:0 a:1 1e308\n'), /a\.spef:5: .*impossibly large/],
  ['endless rows', () => table('\n'.repeat(2e7)), /2,000,000 lines/],
  ['a huge cell', () => table(`out,1${' '.repeat(1e6)}x1,1`), /a\.csv:2: .*characters in a line/],
  ['deep JSON', () => scenario(`"x":${'['.repeat(2e7)}`), /a\.json:1: .*100 levels/],
  ['a fault after a huge string', () => scenario(`"x":"${'a'.repeat(2e7)}",}`), /a\.json:1: .*remove the comma/],
  [
    'a million faulty wires',
    () => scenario(`"circuit":{"kind":"drawing","technology":"sky130","wires":[${'{},'.repeat(1e6)}{}]}}`),
    /wires\[0\]\.name is missing/,
  ],
  ['deep Verilog', () => design('tiny.v', '(in)', nested('(', ')')), /tiny\.v:14: .*limit of 100/],
  [
    'an exponential hierarchy',
    () => ({ ...TINY, 'tiny.v': `${doubling}module m40 (i); input i; INV u (.A(i)); endmodule` }),
    /tiny\.v:\d+: .*limit/,
  ],
  [
    'an endless chain of gates',
    () => ({ 'a.bench': `INPUT(n0)\n${lines(2e4, (k) => `n${k + 1} = NOT(n${k})`)}` }),
    /a\.bench:2002: .*2,000 levels/,
  ],
  ['deep Liberty', () => design('tiny.lib', 'function :', 'pin (x) {'.repeat(1e5) + '}'.repeat(1e5)), /tiny\.lib:16: /],
  ['an absurd slew', () => design('tiny.lib', '0.04, 0.14', '1e9, 0.14'), /tiny\.lib:23: .*limit of 1 ms/],
  ['an absurd load', () => script('set_load 1e6 out'), /tiny\.spef: Net out .*10,000 clock periods/],
  ['an absurd clock', () => design('tiny.sdc', '1.5', '2e-6'), /10,000 clock periods.*tiny\.sdc/],
  ['deep Tcl', () => script(nested('[list ', ']')), /tiny\.sdc:10: .*100 levels/],
  ['an endless Tcl loop', () => script('while 1 { catch {} }'), /tiny\.sdc:10: .*steps/],
  ['a Tcl value that doubles', () => script('set a x; while 1 { append a $a }'), /tiny\.sdc:10: .*limit/],
])('refuses %s', (_, files, message) => {
  const { status, stderr } = analyze(files());
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test('solves a clock mesh of 2,500 nodes', () => {
  const { status, stdout } = analyze(net(chain(2500) + lines(2450, (k) => `1 a:${k} a:${k + 50} 1`)));
  expect(stdout).toContain(': converged');
  expect(status).toBe(0);
});

test.skipIf(process.platform !== 'linux')(
  'a design gives the same under a cap on address space, with no room for WebAssembly or for a thread',
  () => {
    const files = { ...TINY, 'tiny.lib': TINY['tiny.lib'] + '\n'.repeat(1e6) };
    const command = [process.execPath, join(outDir, 'main.js'), 'analyze', '--json', ...written(files)];
    const [free, ...underCaps] = ['', 'ulimit -v 3000000;', 'ulimit -v 17000000;'].map((cap) =>
      JSON.parse(spawnSync('sh', ['-c', `${cap} exec "$@"`, 'sh', ...command], { encoding: 'utf8' }).stdout),
    );
    expect(free.worstSetupSlackPs).toBeLessThan(free.quietSetupSlackPs - 1);
    for (const capped of underCaps) {
      expect(capped.worstSetupSlackPs).toBeCloseTo(free.worstSetupSlackPs, 1);
      expect(capped.worstHoldSlackPs).toBeCloseTo(free.worstHoldSlackPs, 1);
    }
  },
);
