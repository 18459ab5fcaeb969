// Scores every equivalent waveform against an inverter of transistors in ngspice: `npm run figures -- receivers [edges]`.
import { max, mean, median, range } from 'd3';
import type { EquivalentMethod, NoisyEdge } from '../../src/engine/gates/receiver/equivalent';
import { EQUIVALENT_METHODS } from '../../src/engine/gates/receiver/equivalents';
import { receiverOutput } from '../../src/engine/gates/receiver/output';
import { crossingTimes } from '../../src/engine/gates/simulator/trial';
import { FIRST_CANDIDATE_SEED, noisyEdge, spiceOutputTime, type ScoredEdge } from '../../src/testing/noisy-edges';
import { cachedNgspice } from './cached-ngspice';
import { markdownTable } from './table';

/** A few edges make most of the error, so a mean takes many to settle. */
const EDGES = 1000;

/** Mean, then worst, in ps. Nazarian's ranges run over three configurations. */
const PUBLISHED: Readonly<Record<string, readonly [string, string]>> = {
  p1: ['29–55', '81–153'],
  p2: ['25–56', '83–152'],
  'least-squares': ['31–49', '75–125'],
  energy: ['15–35', '82–166'],
  wls5: ['10–17', '42–49'],
  'equivalent-waveform': ['', '2–15'],
  sensitivity: ['10–16', '40–47'],
  hybrid: ['9–13', '40–47'],
  'base-waveform': ['most under 10', '34–45'],
};

interface Case {
  readonly edge: ScoredEdge;
  readonly spice: number;
  /** The receiver's own output passes 50% more than once, which no one clean edge can stand for. */
  readonly glitches: boolean;
}

type Predict = (edge: NoisyEdge) => ReturnType<typeof receiverOutput>;

function errorsOf(predict: Predict, cases: readonly Case[]): number[] {
  return cases.flatMap(({ edge, spice }) => {
    const answer = predict(edge);
    return 'declined' in answer ? [] : [Math.abs(answer.outputTime - spice)];
  });
}

const ps = (value: number | undefined): string => value?.toFixed(1) ?? '–';

/** By mean error, the best first. */
function ranking(cases: readonly Case[], withPapers: boolean): string {
  const rows = EQUIVALENT_METHODS.map(({ id, fit }) => ({ id, errors: errorsOf(fit, cases) }))
    .sort((a, b) => (mean(a.errors) ?? 0) - (mean(b.errors) ?? 0))
    .map(({ id, errors }) => [
      `\`${id}\``,
      ...[mean(errors), median(errors), max(errors)].map(ps),
      String(cases.length - errors.length),
      ...(withPapers ? (PUBLISHED[id] ?? ['', '']) : []),
    ]);
  const papers = withPapers ? ['Papers’ mean', 'Papers’ worst'] : [];
  return markdownTable([['Method', 'Mean', 'Median', 'Worst', 'Declined', ...papers], ...rows]);
}

function outputGlitches({ receiver, noisy, edge }: NoisyEdge): boolean {
  const response = receiverOutput(receiver, noisy, edge);
  return 'declined' in response || crossingTimes(response.output.times, response.output.values).length > 1;
}

function verdict(cases: readonly Case[]): string {
  const scored = ({ id, fit }: EquivalentMethod): { id: string; error: number } => ({
    id,
    error: mean(errorsOf(fit, cases)) ?? Infinity,
  });
  const scores = EQUIVALENT_METHODS.map(scored).sort((a, b) => a.error - b.error);
  const [{ id, error }] = scores;
  const share = error / (scores.find((score) => score.id === 'p1')?.error ?? NaN);
  const outcome = error <= 3 && share <= 1 / 3 ? 'meets' : 'misses';
  return `The best is \`${id}\`, with ${error.toFixed(2)} ps, or ${(100 * share).toFixed(0)}% of the mean error of \`p1\`. That ${outcome} the target of at most 3 ps and at most a third.`;
}

export async function measure([wanted = String(EDGES)]: readonly string[]): Promise<Record<string, string>> {
  const count = Number(wanted);
  if (!Number.isInteger(count) || count < 1 || count > FIRST_CANDIDATE_SEED)
    throw new Error(`The number of edges must be a whole number from 1 to ${FIRST_CANDIDATE_SEED}.`);
  const cases: Case[] = [];
  for (const edge of range(count).map(noisyEdge))
    cases.push({ edge, spice: await spiceOutputTime(edge, cachedNgspice), glitches: outputGlitches(edge) });
  const clean = cases.filter(({ glitches }) => !glitches);
  const recrossing = cases.filter(({ edge }) => edge.crossings > 1);
  const reference = errorsOf(({ receiver, noisy, edge }) => receiverOutput(receiver, noisy, edge), cases);
  const method = [
    `Absolute error in ps of the last 50% crossing of the receiver’s output, on ${count} seeded edges, of which ${recrossing.length} cross 50% more than once.`,
    'They come from the nonlinear simulation of clusters with 1 to 4 aggressors, in every preset and both directions, at receivers of size 1, 2 and 4 with fanouts of 0.5 to 8.',
    'Aggressors switch during the edge, and alignments that cross again are favoured.',
    `None is a candidate for the base waveforms. Each edge drives the receiver’s transistors in ngspice, and the page’s reference is within ${ps(max(reference))} ps of that.`,
    'The papers’ figures are for their own circuits: Nazarian’s three configurations, Hashimoto’s experiments, and Jain’s inverter with five base waveforms to one.',
  ].join('\n');
  const paragraphs = [
    method,
    `On the ${clean.length} edges where the receiver’s output switches once, as the papers assume:`,
    ranking(clean, true),
    `On all of them, with the ${count - clean.length} where that output itself glitches across 50%:`,
    ranking(cases, false),
    verdict(cases),
  ];
  return { receivers: paragraphs.join('\n\n') };
}
