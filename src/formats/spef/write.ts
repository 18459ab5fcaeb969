/** Writes wires as a SPEF that reads back as the same wires. */
import type { Wire } from '../../engine/circuit/circuit';
import type { Pin } from './parasitics';

export interface WrittenNet {
  readonly name: string;
  /** A coupling's `farNet` is an index into the nets written. */
  readonly wire: Wire;
  /** At node 0. */
  readonly driver: Pick<Pin, 'name' | 'isPort'>;
  readonly sinks: readonly Pick<Pin, 'name' | 'isPort' | 'node' | 'load'>[];
}

const HEADER = [
  '*DATE ""',
  '*VENDOR "Crosstalk Explorer"',
  '*PROGRAM "Crosstalk Explorer"',
  '*VERSION "1"',
  '*DESIGN_FLOW "PIN_CAP NONE"',
  '*DIVIDER /',
  '*DELIMITER :',
  '*BUS_DELIMITER [ ]',
  '*T_UNIT 1 PS',
  '*C_UNIT 1 FF',
  '*R_UNIT 1 OHM',
  '*L_UNIT 1 HENRY',
];

/** Values are rounded to `digits` significant digits. */
export function writeSpef(design: string, nets: readonly WrittenNet[], digits = 6): string {
  const number = (value: number): number => Number(value.toPrecision(digits));
  const nodes = nets.map(nodeNames);
  const ports = nets.flatMap(({ driver, sinks }) => [
    ...(driver.isPort ? [`${pinName(driver)} I`] : []),
    ...sinks.filter((sink) => sink.isPort).map((sink) => `${pinName(sink)} O`),
  ]);
  return [
    '*SPEF "IEEE 1481-1999"',
    `*DESIGN "${design.replace(/["\\\s]/g, '_')}"`,
    ...HEADER,
    '',
    '*NAME_MAP',
    ...nets.map(({ name }, net) => `*${net + 1} ${escaped(name)}`),
    ...(ports.length > 0 ? ['', '*PORTS', ...ports] : []),
    ...nets.flatMap((net, index) => netLines(net, index, nodes, number)),
    '',
  ].join('\n');
}

function netLines(
  { wire, driver, sinks }: WrittenNet,
  net: number,
  nodes: readonly (readonly string[])[],
  number: (value: number) => number,
): string[] {
  const own = nodes[net];
  const couplings = wire.couplings.filter(({ node, farNet, farNode }) => farNet !== net || node < farNode);
  const total = [...wire.groundCaps, ...couplings.map((each) => each.capacitance)].reduce((a, b) => a + b, 0);
  const caps = [
    ...wire.groundCaps.flatMap((cap, node) => (cap === 0 ? [] : [`${own[node]} ${number(cap)}`])),
    ...couplings.map((each) => `${own[each.node]} ${nodes[each.farNet][each.farNode]} ${number(each.capacitance)}`),
  ];
  const resistors = [
    ...wire.resistors.map(({ from, to, resistance }) => `${own[from]} ${own[to]} ${number(1000 * resistance)}`),
    // A node has one name, so a second pin on it hangs on a short.
    ...sinks.filter((sink) => own[sink.node] !== pinName(sink)).map((sink) => `${own[sink.node]} ${pinName(sink)} 0`),
  ];
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [title, ...lines.map((line, k) => `${k + 1} ${line}`)] : [];
  return [
    '',
    `*D_NET *${net + 1} ${number(total)}`,
    '*CONN',
    driver.isPort ? `*P ${own[0]} I` : `*I ${own[0]} O`,
    ...sinks.map(
      (sink) =>
        (sink.isPort ? `*P ${pinName(sink)} O` : `*I ${pinName(sink)} I`) +
        (sink.load > 0 ? ` *L ${number(sink.load)}` : ''),
    ),
    ...section('*CAP', caps),
    ...section('*RES', resistors),
    '*END',
  ];
}

function nodeNames({ wire, driver, sinks }: WrittenNet, net: number): string[] {
  const names = wire.groundCaps.map((_, node) => `*${net + 1}:${node}`);
  for (const sink of sinks) names[sink.node] = pinName(sink);
  names[0] = pinName(driver);
  return names;
}

function pinName({ name, isPort }: WrittenNet['driver']): string {
  const colon = isPort ? -1 : name.lastIndexOf(':');
  return colon < 0 ? escaped(name) : `${escaped(name.slice(0, colon))}:${escaped(name.slice(colon + 1))}`;
}

/** A final `[3]` stays a bus bit. */
function escaped(name: string): string {
  const bit = /\[\d+\]$/.exec(name)?.[0] ?? '';
  return name.slice(0, name.length - bit.length).replace(/\W/g, '\\$&') + bit;
}
