/** The family of models in which each coupling adds its own Elmore swing, weighted by how the two windows lie. */
import type { Circuit } from '../../circuit/circuit';
import { SLOT, type Arrivals } from '../arrivals';
import { couplingTable, delayOf, type CouplingTable } from '../coupling-table';
import { visitFanIn } from '../launch';
import { launchTable, type LaunchTable } from '../launch-table';
import type { Evaluator, Switches } from '../window-model';

export interface AdditiveRule {
  /** From 0 to 1: how far `other` delays `net`'s late edge. */
  weight(net: number, other: number, arrivals: Arrivals): number;
  /** How far `other` hurries `net`'s early edge. By default as far as `net` delays `other`. */
  earlyWeight?(net: number, other: number, arrivals: Arrivals): number;
  /** The weight is the same with the nets swapped. */
  readonly mutual?: boolean;
  /** A full weight counts the capacitor this many times more, or fewer. 1 by default, for factors 0 and 2. */
  readonly swing?: number;
  /** The weights read the arrivals at the neighbours' gates rather than at their sinks. */
  readonly readsLaunches?: boolean;
}

export function additiveEvaluator(circuit: Circuit, rule: AdditiveRule): Evaluator {
  const table = couplingTable(circuit);
  const { firstLink, neighbour } = table;
  const { swing = 1, mutual = false } = rule;
  const earlyWeight = rule.earlyWeight ?? ((net, other, arrivals) => rule.weight(other, net, arrivals));
  const mostLinks = circuit.nets.reduce((most, _, net) => Math.max(most, firstLink[net + 1] - firstLink[net]), 0);
  const late = new Float64Array(mostLinks);
  const early = mutual ? late : new Float64Array(mostLinks);
  const launch = new Float64Array(SLOT);
  let launches: LaunchTable | undefined;

  const writeArrivals = (net: number, arrivals: Arrivals, slots: Float64Array): undefined => {
    (launches ??= launchTable(circuit, arrivals)).write(net, arrivals, launch, 0);
    for (let sink = 0, count = arrivals.sinkCount(net); sink < count; sink++) {
      for (let at = 0; at < SLOT; at += 2) {
        slots[SLOT * sink + at] = launch[at] + delayOf(table, net, sink, at, -swing, early);
        slots[SLOT * sink + at + 1] = launch[at + 1] + delayOf(table, net, sink, at + 1, swing, late);
      }
    }
  };

  const switches = (): Switches => {
    const { pairs, lateSwitch, earlySwitch } = numberSwitches(table, mutual);
    return {
      pairs,
      mutual,
      holds: (index, arrivals) => rule.weight(pairs[index].net, pairs[index].other, arrivals) > 0,
      evaluate(net, arrivals, on, slots) {
        for (let link = firstLink[net], k = 0; link < firstLink[net + 1]; link++, k++) {
          late[k] = on[lateSwitch[link]];
          early[k] = on[earlySwitch[link]];
        }
        return writeArrivals(net, arrivals, slots);
      },
    };
  };

  return {
    evaluate(net, arrivals, aggressors, slots) {
      for (let link = firstLink[net], k = 0; link < firstLink[net + 1]; link++, k++) {
        if (aggressors === 'windows') {
          late[k] = rule.weight(net, neighbour[link], arrivals);
          if (!mutual) early[k] = earlyWeight(net, neighbour[link], arrivals);
        } else early[k] = late[k] = aggressors === 'always' ? 1 : 0;
      }
      return writeArrivals(net, arrivals, slots);
    },
    factor(net, other, end, arrivals, aggressors) {
      const weight = end === 'late' ? rule.weight(net, other, arrivals) : earlyWeight(net, other, arrivals);
      return (
        1 + (end === 'late' ? swing : -swing) * (aggressors === 'windows' ? weight : Number(aggressors === 'always'))
      );
    },
    visitInputs(net, visit) {
      visitFanIn(circuit, net, visit);
      if (!rule.readsLaunches) visit(net);
      for (let link = firstLink[net]; link < firstLink[net + 1]; link++) {
        if (rule.readsLaunches) visitFanIn(circuit, neighbour[link], visit);
        else visit(neighbour[link]);
      }
    },
    switches,
  };
}

interface Numbering {
  readonly pairs: Switches['pairs'];
  /** By link: the switch that delays its net, and the one that hurries it. */
  readonly lateSwitch: Int32Array;
  readonly earlySwitch: Int32Array;
}

/** A switch for each link, or for each pair of opposite links if they are mutual. */
function numberSwitches({ firstLink, neighbour }: CouplingTable, mutual: boolean): Numbering {
  const count = firstLink.length - 1;
  const pairs: { net: number; other: number }[] = [];
  const [lateSwitch, earlySwitch] = [new Int32Array(firstLink[count]), new Int32Array(firstLink[count])];
  for (let net = 0; net < count; net++) {
    for (let link = firstLink[net]; link < firstLink[net + 1]; link++) {
      const other = neighbour[link];
      if (other < net) continue;
      const twin = neighbour.indexOf(net, firstLink[other]);
      lateSwitch[link] = earlySwitch[twin] = pairs.push({ net, other }) - 1;
      lateSwitch[twin] = earlySwitch[link] = mutual ? lateSwitch[link] : pairs.push({ net: other, other: net }) - 1;
    }
  }
  return { pairs, lateSwitch, earlySwitch };
}
