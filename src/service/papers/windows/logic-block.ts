/** A routed block of ordinary logic: a net's neighbours come from any depth, so most switch long before or after it. */
import { range } from 'd3';
import { seededRandom } from '../../../engine/circuit/random';
import type { PlacedCell } from '../../../examples/design/adder';
import { libertyText } from '../../../examples/design/library';
import { route } from '../../../examples/design/route';
import { DEFAULT_ANALYSIS, DEFAULT_VIEW, type SavedScenario } from '../../../formats/scenario/scenario';
import { writeSpef } from '../../../formats/spef/write';

const TOP = 'logic_block';
const [WIDTH, DEPTH, SPAN_UM, SEED] = [3, 50, 60, 1];

const random = seededRandom(SEED);
const netAt = (level: number, bit: number): string => `n${level}_${bit % WIDTH}`;

function placed(cell: string, pins: PlacedCell['pins']): PlacedCell {
  return { name: `u_${Object.values(pins).at(-1)}`, cell, pins, x: random.between(0, SPAN_UM) };
}

/** Each bit is a register whose next value passes through every level. */
const cells = range(WIDTH).flatMap((bit) => [
  placed('DFF_X1', { CK: 'clk', D: netAt(DEPTH, bit), Q: netAt(0, bit) }),
  ...range(DEPTH).map((level) => {
    const [A, B, Y] = [netAt(level, bit), netAt(level, bit + 1 + random.below(WIDTH - 1)), netAt(level + 1, bit)];
    return random.next() < 0.3 ? placed('INV_X1', { A, Y }) : placed('NAND2_X1', { A, B, Y });
  }),
]);

const connections = ({ pins }: PlacedCell): string[] => Object.entries(pins).map(([pin, net]) => `.${pin}(${net})`);

const verilog = [
  `module ${TOP} (clk);`,
  '  input clk;',
  ...cells.map(({ pins }) => `  wire ${Object.values(pins).at(-1)};`),
  ...cells.map((each) => `  ${each.cell} ${each.name} (${connections(each).join(', ')});`),
  'endmodule\n',
].join('\n');

const { wires } = route(cells, [{ name: 'clk', isInput: true, x: 0 }], [], SEED);

/** The clock's pulse is short, so that the latest arrival is that of data and not the clock's own fall. */
export const LOGIC_BLOCK: SavedScenario = {
  scenario: {
    title: 'A routed block of logic',
    description: '',
    circuit: {
      kind: 'design',
      verilog: [{ name: `${TOP}.v`, text: verilog }],
      liberty: [{ name: 'synthetic.lib', text: libertyText() }],
      spef: { name: `${TOP}.spef`, text: writeSpef(TOP, wires, 4) },
      sdc: [
        {
          name: `${TOP}.sdc`,
          text: 'create_clock -name clk -period 8000 -waveform {0 200} [get_ports clk]\nset_input_transition 40 [all_inputs]\n',
        },
      ],
      clock: null,
      fixes: [],
    },
    analysis: DEFAULT_ANALYSIS,
  },
  view: DEFAULT_VIEW,
};
