/** The worst paths, each timed again by itself, in the shape that scripts read from `paths`. */
import { sum } from 'd3';
import type { Edge } from '../../../engine/circuit/windows';
import type { SlackKind } from '../../../engine/design/slack/analyse';
import { worstPaths, type TimingPath } from '../../../engine/design/slack/paths';
import { retimePath, tableTimer, type RetimedPath } from '../../../engine/design/slack/retime';
import { cornerInView } from '../../../formats/scenario/corners';
import type { Scenario } from '../../../formats/scenario/scenario';
import { analysedDesign } from '../analysed';

interface Timed {
  readonly arrivalPs: number;
  /** What crosstalk adds. */
  readonly deltaPs: number;
}

export interface PathBased {
  readonly endpoint: string;
  readonly startpoint: string;
  readonly corner?: string;
  readonly graph: Timed & { readonly slackPs: number };
  readonly pathBased: Timed & { readonly slackPs: number };
  readonly stages: readonly {
    readonly pin: string;
    readonly net: string;
    readonly edge: Edge;
    readonly graph: Timed & { readonly slewPs: number };
    readonly pathBased: Timed & { readonly slewPs: number };
  }[];
}

/** The worst path to each of the `count` worst endpoints, in the corner in view. */
export function graphPaths(scenario: Scenario, kind: SlackKind, count: number): TimingPath[] {
  return worstPaths(analysedDesign(scenario).slack, kind, count);
}

export function pathBased(scenario: Scenario, path: TimingPath): PathBased {
  const { slack, circuit } = analysedDesign(scenario);
  const retimed = retimePath(path, tableTimer(slack));
  const [graph, own] = [path, retimed].map(({ arrival, slack: slackPs, stages }: Omit<RetimedPath, 'recovered'>) => ({
    total: { arrivalPs: arrival, deltaPs: sum(stages, ({ crosstalk }) => crosstalk), slackPs },
    stages: stages.map((stage) => ({ arrivalPs: stage.arrival, deltaPs: stage.crosstalk, slewPs: stage.slew })),
  }));
  return {
    endpoint: path.capture.pin,
    startpoint: path.launch.pin,
    corner: cornerInView(scenario)?.name,
    graph: graph.total,
    pathBased: own.total,
    stages: path.stages.map(({ toPin, net, edge }, k) => ({
      pin: toPin,
      net: circuit.nets[net].name,
      edge,
      graph: graph.stages[k],
      pathBased: own.stages[k],
    })),
  };
}
