/** The searchable list of an imported circuit's nets. */
import { neighboursOf } from '../../engine/circuit/circuit';
import type { Scenario } from '../../formats/scenario/scenario';
import { compiled } from '../core/compiled';
import { totalCoupling } from '../core/solve';

export interface NetRow {
  readonly name: string;
  readonly couplingFf: number;
  /** Of the wire's whole capacitance. */
  readonly couplingShare: number;
  readonly aggressors: number;
}

/** The nets whose names contain `search`, an exact match first and then by coupling. */
export function listNets(scenario: Scenario, search: string): NetRow[] {
  const { circuit } = compiled(scenario);
  const wanted = search.trim().toLowerCase();
  const rows = circuit.nets.flatMap(({ name, wire }, net) => {
    if (!name.toLowerCase().includes(wanted)) return [];
    const couplingFf = totalCoupling(circuit, net);
    const total = wire.groundCaps.reduce((sum, cap) => sum + cap, couplingFf);
    return [
      {
        name,
        couplingFf,
        couplingShare: total > 0 ? couplingFf / total : 0,
        aggressors: neighboursOf(circuit, net).length,
      },
    ];
  });
  const isExact = (row: NetRow): number => Number(row.name.toLowerCase() === wanted);
  return rows.sort((a, b) => isExact(b) - isExact(a) || b.couplingFf - a.couplingFf);
}

/** The first `limit` names that contain `search`: the shortest first, so that an exact match leads. Escapes are ignored. */
export function findNets(scenario: Scenario, search: string, limit: number): { names: string[]; total: number } {
  const plain = (text: string): string => text.replaceAll('\\', '').toLowerCase();
  const wanted = plain(search.trim());
  const names = compiled(scenario)
    .circuit.nets.map(({ name }) => name)
    .filter((name) => plain(name).includes(wanted));
  return { names: names.sort((a, b) => a.length - b.length).slice(0, limit), total: names.length };
}
