/** Each symbol is drawn for a signal that runs to the right, with the wire's end at the origin. */
import type { ReactElement } from 'react';
import type { DrawnWire, GateKind } from '../../engine/circuit/drawing/drawing';
import { GATES } from '../../engine/circuit/drawing/gates';
import { DRIVER_REACH, pinOffset, RECEIVER_REACH, type Terminal } from './layout';

const TRIANGLE = 'M-27-10-9 0-27 10Z';
const AND = 'M-28-10H-19A10 10 0 0 1-19 10H-28Z';
const OR = 'M-29-10Q-15-10-9 0Q-15 10-29 10Q-23 0-29-10Z';
const BODIES: Record<GateKind, string> = {
  buffer: TRIANGLE,
  inverter: TRIANGLE,
  and: AND,
  nand: AND,
  or: OR,
  nor: OR,
  xor: OR,
};
const EDGE_MARKS = {
  rise: 'M-27 4h4l5-8h4',
  fall: 'M-27-4h4l5 8h4',
  both: 'M-27 4h4l5-8h4M-27-4h4l5 8h4',
  none: 'M-27 0h13',
};

export function placed({ x, y, direction, scale }: Terminal): string {
  return `translate(${x} ${y}) scale(${direction * scale} ${scale})`;
}

export function DriverSymbol({ wire: { input, shield } }: { readonly wire: DrawnWire }): ReactElement {
  if (shield) return <path className="symbol-line" d="M0 0H-12M-12-8V8M-16-5V5M-20-2V2" />;
  if (input.kind === 'window') {
    return (
      <>
        <path className="symbol-line" d="M-6 0H0" />
        <path className="symbol-source" d="M-30-9H-12L-5 0-12 9H-30Z" />
        <path className="symbol-edge" d={EDGE_MARKS[input.edges]} />
      </>
    );
  }
  const pins = input.from.map((_, pin) => `M${-DRIVER_REACH} ${pinOffset(pin, input.from.length)}h10`).join('');
  return (
    <>
      <path className="symbol-line" d={`${pins}M-9 0H0${input.gate === 'xor' ? 'M-33-10Q-27 0-33 10' : ''}`} />
      <path className="symbol-body" d={BODIES[input.gate]} />
      {GATES[input.gate].unateness === 'negative' && <circle className="symbol-body" cx={-6} r={2.8} />}
    </>
  );
}

export function ReceiverSymbol(): ReactElement {
  return (
    <>
      <path className="symbol-line" d={`M0 0H${RECEIVER_REACH - 3}`} />
      <path className="symbol-body" d="M5-6.5 16 0 5 6.5Z" />
      <circle className="symbol-port" cx={RECEIVER_REACH - 1} r={2.2} />
    </>
  );
}
