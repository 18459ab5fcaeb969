import { sum } from 'd3';
import type { Command } from 'commander';
import { InputError } from '../../engine/circuit/problems';
import type { SlackKind } from '../../engine/design/slack/analyse';
import type { TimingPath } from '../../engine/design/slack/paths';
import type { Scenario } from '../../formats/scenario/scenario';
import { chosenScenario, inChosenCorner, type AnalysisOptions } from '../../package/input';
import { chooseName } from '../../package/suggest';
import { analysedDesign } from '../../service/design/analysed';
import { graphPaths, pathBased, type PathBased } from '../../service/design/paths/path-based';
import { DEFAULT_PATHS } from '../../service/design/timing-report';
import { path as runInSpice, type StageResult } from '../../service/gates/spice/path';
import { timingPathPlan } from '../../service/gates/spice/path-plans';
import { loadInput, withAnalysis, withInput, type InputOptions } from '../input';
import type { Io } from '../io';
import { listenerOf, printable, printJson, psCell, table } from '../output';
import { parsePaths } from './report';

interface Options extends InputOptions, AnalysisOptions {
  readonly paths?: number;
  readonly hold?: boolean;
  readonly endpoint?: string;
  readonly spice?: boolean;
  readonly json?: boolean;
}

interface SpicePath {
  readonly quietPs: number;
  readonly deltaPs: number;
  readonly notes: readonly string[];
  readonly stages: readonly (Pick<StageResult, 'gate' | 'pattern' | 'patterns'> & {
    readonly net: string;
    readonly quietPs: number;
    readonly deltaPs: number;
  })[];
}

type Reported = PathBased & { readonly spice?: SpicePath };

export function addPaths(program: Command, io: Io): void {
  withAnalysis(withInput(program.command('paths')))
    .description("a routed design's worst paths, timed again with their own slews and arrivals")
    .option('--paths <n>', `how many of the worst endpoints (default: ${DEFAULT_PATHS}, or 1 with --spice)`, parsePaths)
    .option('--endpoint <pin>', 'this endpoint alone')
    .option('--hold', 'hold paths in place of setup paths')
    .option('--spice', 'also run each path in ngspice, stage by stage')
    .option('--json', 'print JSON')
    .action(async (files: string[], options: Options) => {
      const listener = listenerOf(io);
      const scenario = chosenScenario(
        inChosenCorner(await loadInput(files, options, io, options), options, listener),
        options,
      );
      const kind = options.hold ? 'hold' : 'setup';
      const paths: Reported[] = [];
      for (const path of chosenPaths(scenario, kind, options)) {
        paths.push({
          ...pathBased(scenario, path),
          spice: options.spice ? await inSpice(scenario, path, io) : undefined,
        });
      }
      const converged = analysedDesign(scenario).outcome.status === 'converged';
      if (!converged) listener.warn('The windows did not converge, so these times may be too low.');
      if (options.json) printJson(io, { model: scenario.analysis.model, converged, kind, paths });
      else io.out(paths.map(readable).join('\n'));
    });
}

function chosenPaths(scenario: Scenario, kind: SlackKind, { endpoint, spice, paths }: Options): TimingPath[] {
  const checked = analysedDesign(scenario).slack.endpoints.filter((each) => each[kind] !== null);
  if (checked.length === 0) throw new InputError(`No path has a ${kind} check.`);
  if (endpoint === undefined) return graphPaths(scenario, kind, paths ?? (spice ? 1 : DEFAULT_PATHS));
  const pin = chooseName(
    'endpoint',
    endpoint,
    checked.map((each) => each.pin),
  );
  return graphPaths(scenario, kind, checked.length).filter(({ capture }) => capture.pin === pin);
}

async function inSpice(scenario: Scenario, path: TimingPath, io: Io): Promise<SpicePath> {
  const result = await runInSpice(timingPathPlan(scenario, path), ({ progress }) => io.progress?.(progress.stage));
  const stages = result.stages.map(({ name, gate, pattern, patterns, delay, crosstalk }) => ({
    net: name,
    gate,
    pattern,
    patterns,
    quietPs: delay,
    deltaPs: crosstalk,
  }));
  return {
    quietPs: sum(stages, (each) => each.quietPs),
    deltaPs: sum(stages, (each) => each.deltaPs),
    notes: result.notes,
    stages,
  };
}

function readable({ startpoint, endpoint, graph, pathBased: own, stages, spice }: Reported): string {
  const rows = stages.map((stage) => [
    stage.pin,
    stage.net,
    stage.edge,
    ...[stage.graph, stage.pathBased].flatMap(({ deltaPs, arrivalPs }) => [psCell(deltaPs), psCell(arrivalPs)]),
  ]);
  const slacks = `slack ${psCell(graph.slackPs)} ps in the graph, ${psCell(own.slackPs)} ps path-based`;
  const headings = ['Pin', 'Net', 'Edge', 'Graph: crosstalk', 'arrival', 'Path-based: crosstalk', 'arrival (ps)'];
  return `${printable(`${startpoint} to ${endpoint}`)}: ${slacks}.\n\n${table(headings, rows, 3)}${spice ? spiceText(spice) : ''}`;
}

function spiceText({ quietPs, deltaPs, notes, stages }: SpicePath): string {
  const rows = stages.map((stage) => [
    stage.net,
    stage.gate,
    stage.pattern,
    stage.patterns ? `${stage.patterns.run} of ${stage.patterns.all}` : '-',
    psCell(stage.quietPs),
    psCell(stage.deltaPs),
  ]);
  const headings = ['Net', 'Gate', 'Worst side inputs', 'Patterns', 'Quiet (ps)', 'Crosstalk (ps)'];
  const heading = `In ngspice it takes ${psCell(quietPs)} ps, and crosstalk adds ${psCell(deltaPs)} ps.`;
  return `\n${heading}\n\n${table(headings, rows, 3)}${notes.map((note) => `${printable(note)}\n`).join('')}`;
}
