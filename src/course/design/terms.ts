export const DESIGN_TERMS: Readonly<Record<string, string>> = {
  track:
    'One of the evenly spaced lanes in which wires are routed. A chip has only so many, so an empty one is a cost.',
  shield:
    'A grounded wire between two signals. Each then couples to the shield, which never switches, instead of to the other.',
  sizing:
    'Choosing how wide a gate’s transistors are. Twice the width gives about half the resistance, for twice the area.',
  netlist: 'The gates of a design and the nets that join them, usually written in Verilog.',
  'cell library': 'A Liberty file: for each kind of gate, tables of its delay against its input’s slope and its load.',
  parasitics: 'The resistances and capacitances of the routed wires, couplings included. A SPEF file lists them.',
  'critical path': 'The chain of gates with the least slack. It decides how fast the clock can run.',
  cluster: 'A victim together with every net that couples to it.',
};
