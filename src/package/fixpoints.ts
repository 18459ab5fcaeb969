import { designFixpoints, type DesignFixpoints } from '../service/design-fixpoints';
import { fixpointsReport, type FixpointsReport } from '../service/fixpoints/report';
import { chosenAnalysis, chosenScenario, inChosenCorner, type AnalysisOptions, type Input } from './input';
import type { Listener } from './listener';

const PARTIAL = {
  cap: 'The list is partial: the search reached its cap.',
  continuous: 'The model is continuous, so only the least and the greatest are listed. Others may lie between.',
  unsettled: 'The model is not monotone, or did not settle from both bounds, so there may be other fixpoints.',
};

const BY_GROUP = 'The whole design’s list is partial, but each group’s is complete.';

export function fixpoints(
  opened: Input,
  options: AnalysisOptions,
  listener: Listener,
): FixpointsReport | DesignFixpoints {
  const input = inChosenCorner(opened, options, listener);
  const design = input.circuit.routed ? designFixpoints(chosenScenario(input, options)) : null;
  const report = design ?? fixpointsReport(input.circuit, chosenAnalysis(input, options));
  const groupsTellAll = report.partial === 'cap' && design?.groups.every(({ complete }) => complete);
  if (report.partial) listener.warn(groupsTellAll ? BY_GROUP : PARTIAL[report.partial]);
  return report;
}
