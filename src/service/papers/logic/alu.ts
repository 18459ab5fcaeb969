/** A netlist of the kind that the logic papers use: add, AND, OR and XOR, chosen by two inputs. */
import { range } from 'd3';
import { DEFAULT_ANALYSIS, type Scenario } from '../../../formats/scenario/scenario';

const SHARED = `INPUT(s0, s1, c0)
n0 = NOT(s0)
n1 = NOT(s1)
add = AND(n0, n1)
and = AND(s0, n1)
or = AND(n0, s1)
xor = AND(s0, s1)
`;

const slice = (k: number): string => `INPUT(a${k}, b${k})
OUTPUT(y${k})
p${k} = XOR(a${k}, b${k})
g${k} = AND(a${k}, b${k})
o${k} = OR(a${k}, b${k})
sum${k} = XOR(p${k}, c${k})
t${k} = AND(p${k}, c${k})
c${k + 1} = OR(g${k}, t${k})
ms${k} = NAND(add, sum${k})
mg${k} = NAND(and, g${k})
mo${k} = NAND(or, o${k})
mp${k} = NAND(xor, p${k})
y${k} = NAND(ms${k}, mg${k}, mo${k}, mp${k})
`;

export function alu(bits: number, description: string): Scenario {
  const text = `${SHARED}${range(bits).map(slice).join('')}OUTPUT(c${bits})\n`;
  return {
    title: `An ALU of ${bits} bits`,
    description,
    circuit: { kind: 'benchmark', netlist: { name: `alu${bits}.bench`, text }, seed: 1 },
    analysis: DEFAULT_ANALYSIS,
  };
}
