// Every driver model, Choi's alignment and Su's peak against transistor-level ngspice: `npm run figures -- drivers [COUNT]`.
import { greatest, groups, median } from 'd3';
import { TECHNOLOGIES } from '../../src/engine/circuit/drawing/technology';
import type { Answer, Method } from '../../src/engine/estimates/method';
import { GATE_SPEEDUP } from '../../src/engine/gates/driver-method';
import type { DriverModel } from '../../src/engine/gates/driver-model';
import { DRIVER_MODELS } from '../../src/engine/gates/driver-models';
import { miller } from '../../src/engine/gates/miller';
import { nonlinear } from '../../src/engine/gates/nonlinear/model';
import { COMBINED_GLITCH } from '../../src/engine/gates/tables/su';
import { METHODS } from '../../src/engine/methods';
import { publishedCases, card as suCard } from '../../src/service/papers/gates/su-noise-ceff';
import { sizedCluster, type SizedCluster } from '../../src/testing/sized-clusters';
import { spiceCombinedGlitch, spiceSlowdown, type SpiceSlowdown } from '../../src/testing/spice-references';
import { percentile } from '../measure';
import { cachedNgspice } from './cached-ngspice';
import { markdownTable } from './table';

const CLUSTERS = 200;

interface Case extends SizedCluster {
  readonly slowdown: SpiceSlowdown;
  readonly glitch: number;
}

type GlitchCase = Pick<Case, 'subject' | 'glitch'>;

/** `value` is null where a model declines, which counts as a miss. */
interface Pair {
  readonly value: number | null;
  readonly reference: number;
}

function percent(share = 0): string {
  return `${(100 * share).toFixed(1).replace('-', '−')}%`;
}

/** Within, median error, 95th percentile, worst error, and declines. */
function errorCells(pairs: readonly Pair[], share: number, least = 0): string[] {
  const answered = pairs.flatMap(({ value, reference }) =>
    value === null ? [] : [{ miss: value - reference, reference }],
  );
  const within = answered.filter(({ miss, reference }) => Math.abs(miss) <= Math.max(share * reference, least));
  const errors = answered.filter(({ reference }) => reference > least).map(({ miss, reference }) => miss / reference);
  const sizes = errors.map(Math.abs);
  const figures = [within.length / pairs.length, median(sizes), percentile(sizes, 0.95), greatest(errors, Math.abs)];
  return [...figures.map((figure) => percent(figure)), String(pairs.length - answered.length)];
}

const ERROR_HEADINGS = ['Median error', '95th percentile', 'Worst error', 'Declines'];

function slowdownCells(model: DriverModel, cases: readonly Case[]): string[] {
  const pairs = cases.map(({ subject, slowdown }) => {
    const worst = model.worst(subject, 'slowdown');
    return { value: 'declined' in worst ? null : worst.value, reference: slowdown.worst };
  });
  return errorCells(pairs, 0.05, 1);
}

function realGatesPair({ subject: { victim, sink, edge }, slowdown }: Case): Pair {
  return { value: victim.real.harm(sink, edge, 'slowdown'), reference: slowdown.worst };
}

function breakdown(cases: readonly Case[]): string[][] {
  const kinds: ((each: Case) => string)[] = [
    ({ drawing }) => drawing.technology,
    ({ weak }) => (weak ? 'Weak victim' : 'Strong victim'),
    ({ subject }) => (subject.edge === 'rise' ? 'Rising' : 'Falling'),
    ({ drawing }) => (drawing.wires.length === 2 ? '1 aggressor' : `${drawing.wires.length - 1} aggressors`),
  ];
  return kinds.flatMap((kind) =>
    groups(cases, kind).map(([name, group]) => [
      name,
      String(group.length),
      ...slowdownCells(nonlinear, group).slice(0, -1),
    ]),
  );
}

function millerValue({ subject }: Case): number | null {
  const answer = miller.answer(subject);
  return 'declined' in answer ? null : answer.value;
}

/** Both papers state their error on the whole delay. */
function wholeDelayRows(cases: readonly Case[]): string[][] {
  const row = (name: string, valueOf: (each: Case) => number | null): string[] => {
    const pairs = cases.map((each) => {
      const [{ quietDelay, worst }, value] = [each.slowdown, valueOf(each)];
      return { value: value === null ? null : quietDelay + value, reference: quietDelay + worst };
    });
    return [name, ...errorCells(pairs, 0.05).slice(0, -1)];
  };
  return [row('Choi’s alignment, run in ngspice', ({ slowdown }) => slowdown.atChoi), row('`miller`', millerValue)];
}

/** The shortest delay can be near zero, so its error is of the speedup. */
function speedupRows(cases: readonly Case[]): string[][] {
  const size = (answer: Answer): number | null => ('declined' in answer ? null : -answer.value);
  const auto = {
    id: 'auto',
    answer: ({ victim, sink, edge }: Case['subject']): Answer => ({ value: victim.real.harm(sink, edge, 'speedup') }),
  };
  return [auto, ...METHODS.filter(({ question }) => question === GATE_SPEEDUP)].map(({ id, answer }) => {
    const pairs = cases.flatMap(({ subject }) => {
      const reference = size(GATE_SPEEDUP.reference(subject));
      return reference === null ? [] : [{ value: size(answer(subject)), reference }];
    });
    return [`\`${id}\``, ...errorCells(pairs, 0.05, 1)];
  });
}

function glitchRow(name: string, answer: Method['answer'], cases: readonly GlitchCase[]): string[] {
  const pairs = cases.map(({ subject, glitch }) => {
    const estimate = answer(subject);
    return { value: 'declined' in estimate ? null : estimate.value, reference: glitch };
  });
  return [`\`${name}\``, ...errorCells(pairs, 0.1)];
}

function glitchTable(cases: readonly GlitchCase[]): string {
  return markdownTable([
    ['Method', 'Within 10%', ...ERROR_HEADINGS],
    glitchRow('nonlinear', COMBINED_GLITCH.reference, cases),
    ...METHODS.filter(({ question }) => question === COMBINED_GLITCH).map(({ id, answer }) =>
      glitchRow(id, answer, cases),
    ),
  ]);
}

export async function measure([count = String(CLUSTERS)]: readonly string[]): Promise<Record<string, string>> {
  const cases: Case[] = [];
  for (let seed = 1; seed <= Number(count); seed++) {
    const cluster = sizedCluster(seed);
    const slowdown = await spiceSlowdown(cluster.subject, cachedNgspice);
    cases.push({ ...cluster, slowdown, glitch: await spiceCombinedGlitch(cluster.subject, cachedNgspice) });
    if (seed % 20 === 0) console.error(`${seed} of ${count} clusters`);
  }
  const slowdowns = cases.map(({ slowdown }) => slowdown.worst);
  const [least, middle, most] = [0, 0.5, 1].map((share) => percentile(slowdowns, share).toFixed(1));
  const published: GlitchCase[] = [];
  for (const subject of publishedCases(suCard.experiment.saved))
    published.push({ subject, glitch: await spiceCombinedGlitch(subject, cachedNgspice) });
  const paragraphs = [
    `${cases.length} seeded clusters, none used for fitting, over all ${TECHNOLOGIES.length} presets: victims of 60 to ` +
      '400 µm with one to four aggressors, inverters of size 1 to 8, input ramps of 20 to 200 ps, and both edges. ' +
      'The reference is the worst slowdown that a pattern search finds in ngspice with transistors, starting from the ' +
      `nonlinear model’s alignment. It runs from ${least} to ${most} ps, with a median of ${middle} ps. ` +
      'Errors are on slowdowns above 1 ps, and a negative one is optimistic. The target for `nonlinear` is 95% within.',
    markdownTable([
      ['Driver model', 'Within 5% or 1 ps', ...ERROR_HEADINGS],
      ['`auto`, real gates', ...errorCells(cases.map(realGatesPair), 0.05, 1)],
      ...DRIVER_MODELS.map((model) => [`\`${model.id}\``, ...slowdownCells(model, cases)]),
      [
        '`miller`, in Compare',
        ...errorCells(
          cases.map((each) => ({ value: millerValue(each), reference: each.slowdown.worst })),
          0.05,
          1,
        ),
      ],
    ]),
    markdownTable([
      ['`nonlinear` on', 'Clusters', 'Within 5% or 1 ps', ...ERROR_HEADINGS.slice(0, -1)],
      ...breakdown(cases),
    ]),
    'Two papers state their error on the whole delay, from the gate’s input. Choi’s target is 95% within 5%, and Avot’s four examples are within 6%.',
    markdownTable([['On the whole delay', 'Within 5%', ...ERROR_HEADINGS.slice(0, -1)], ...wholeDelayRows(cases)]),
    'Speedups on the same clusters, against the nonlinear search and not ngspice.',
    markdownTable([['Method', 'Within 5% or 1 ps', ...ERROR_HEADINGS], ...speedupRows(cases)]),
    'The peak of a propagated and a coupled glitch together, against the highest found in ngspice. First on the ground of ' +
      `Su’s paper: the two lines of its card, under its ${published.length} input glitches, with little coupled noise. The paper is within 10%.`,
    glitchTable(published),
    'Then on the seeded clusters, where nearly all of the glitch is coupled, which the paper does not test. The glitch at the ' +
      'driver’s input is 30 to 60% of the supply and 50 to 250 ps wide. The target for `su` is 10%.',
    glitchTable(cases),
  ];
  return { drivers: paragraphs.join('\n\n') };
}
