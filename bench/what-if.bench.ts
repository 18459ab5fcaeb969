// A what-if on a routed design: from the edit to its new worst slack, on an engine that has analysed the design.
import type { Fix } from '../src/engine/design/fixes';
import { compiled } from '../src/service/core/compiled';
import { totalCoupling } from '../src/service/core/solve';
import { fixOptions } from '../src/service/design/fixes/candidates';
import { withFix } from '../src/service/design/fixes/fix-list';
import { sharedDesign } from '../src/service/design/fixes/fixtures/shared-design';
import { standing } from '../src/service/design/fixes/standing';
import { hasShared } from '../src/testing/shared';
import { medianMs, percentile, type Figure } from './measure';

const NETS = 7;

export function measure(): Figure[] {
  if (!hasShared) return [];
  const scenario = sharedDesign('dinogame');
  const { circuit } = compiled(scenario);
  // The most coupled nets have the largest clusters, so a fix to one of them disturbs the most.
  const nets = circuit.nets
    .map(({ name }, net) => ({ name, coupling: totalCoupling(circuit, net) }))
    .sort((a, b) => b.coupling - a.coupling)
    .slice(0, NETS)
    .map(({ name }) => ({ name, candidates: fixOptions(scenario, name).candidates }));
  standing(scenario, nets[0].name);
  const timesOf = (kind: Fix['kind']): number[] =>
    nets.flatMap(({ name, candidates }) => {
      const fix = candidates.find((each) => each.fix.kind === kind)?.fix;
      return fix ? [medianMs(() => standing(withFix(scenario, fix), name), 1, 0)] : [];
    });
  return (['resize', 'shield'] as const).flatMap((kind) => {
    const times = timesOf(kind);
    const name = `dinogame, a ${kind} at each of its ${times.length} most coupled nets`;
    return [
      { name: `${name}: median`, value: percentile(times, 0.5), unit: 'ms', atMost: 100 },
      { name: `${name}: slowest`, value: percentile(times, 1), unit: 'ms', atMost: 300 },
    ];
  });
}
