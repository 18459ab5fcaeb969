/** Cuts trials out of their circuit, so that a whole design need not be sent to the simulator. */
import type { Circuit, Net } from '../../../engine/circuit/circuit';
import { technologyOf } from '../../../engine/circuit/drawing/technology';
import { gateOf, gateTechnology } from '../../../engine/circuit/sized-gates/match';
import type { Trial } from '../../../engine/gates/simulator/trial';

const NAMED = 3;

/** Returns the cut for any trial among these actors. Capacitors to other nets lead to net −1, which is ground. */
export function excerptFor({ circuit, actors }: Trial): (trial: Trial) => Trial {
  const places = new Map(actors.map(({ net }, place) => [net, place]));
  const nets = actors.map(({ net }): Net => {
    const { wire, ...rest } = circuit.nets[net];
    const couplings = wire.couplings.map((each) => ({ ...each, farNet: places.get(each.farNet) ?? -1 }));
    return {
      ...rest,
      wire: { groundCaps: wire.groundCaps, resistors: wire.resistors, couplings },
      arcs: [],
      logic: undefined,
      storage: undefined,
    };
  });
  const cut: Circuit = { ...circuit, nets };
  return (trial) => ({ circuit: cut, sink: trial.sink, actors: trial.actors.map(({ move }, net) => ({ net, move })) });
}

export function excerpt(trial: Trial): Trial {
  return excerptFor(trial)(trial);
}

export function technologyName(circuit: Circuit): string {
  return technologyOf(gateTechnology(circuit)).id;
}

/** Says which drivers have no transistors of their own. Null if all are sized gates. */
export function matchedNote({ circuit, actors }: Trial): string | null {
  const names = actors.filter(({ net }) => gateOf(circuit, net).matched).map(({ net }) => circuit.nets[net].name);
  if (names.length === 0) return null;
  const more = names.length > NAMED ? ` and ${names.length - NAMED} more` : '';
  const listed = names.length === actors.length ? 'every net' : names.slice(0, NAMED).join(', ') + more;
  return `A stand-in inverter of matching strength (${technologyName(circuit)}) drives ${listed}.`;
}
