/** A netlist of the ISCAS kind, for the papers whose own benchmarks are not ours to ship. */
import { range } from 'd3';
import { DEFAULT_SEED } from '../../formats/benchmark/assumptions';
import type { Benchmark } from '../../formats/scenario/scenario';

const BITS = 8;
const BLOCK = 4;

/** A carry skips each block whose bits all pass it on. */
function gatesOf(bit: number): string[] {
  const endsBlock = bit % BLOCK === BLOCK - 1;
  const first = bit + 1 - BLOCK;
  const passes = range(first, bit + 1).map((each) => `p${each}`);
  return [
    `xor (p${bit}, a${bit}, b${bit})`,
    `xor (s${bit}, p${bit}, c${bit})`,
    `nand (g${bit}, a${bit}, b${bit})`,
    `nand (t${bit}, p${bit}, c${bit})`,
    `nand (${endsBlock ? `ripple${bit}` : `c${bit + 1}`}, g${bit}, t${bit})`,
    ...(endsBlock
      ? [
          `and (all${bit}, ${passes.join(', ')})`,
          `not (some${bit}, all${bit})`,
          `nand (skip${bit}, all${bit}, c${first})`,
          `nand (keep${bit}, some${bit}, ripple${bit})`,
          `nand (c${bit + 1}, skip${bit}, keep${bit})`,
        ]
      : []),
  ];
}

const bits = range(BITS);
const inputs = ['c0', ...bits.flatMap((bit) => [`a${bit}`, `b${bit}`])].join(', ');
const outputs = [...bits.map((bit) => `s${bit}`), `c${BITS}`].join(', ');
const gates = bits.flatMap(gatesOf).map((gate, k) => `${gate.replace(' ', ` u${k} `)};\n`);

export const SKIP_ADDER: Benchmark = {
  kind: 'benchmark',
  seed: DEFAULT_SEED,
  netlist: {
    name: 'skip_adder.v',
    text: `module skip_adder (${inputs}, ${outputs});\ninput ${inputs};\noutput ${outputs};\n${gates.join('')}endmodule\n`,
  },
};
