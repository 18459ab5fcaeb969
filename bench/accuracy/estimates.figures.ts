// The error of every closed-form estimate against its reference, over seeded drawings.
import { max, median } from 'd3';
import { checkDrawing } from '../../src/engine/circuit/drawing/check';
import { compileDrawing } from '../../src/engine/circuit/drawing/compile';
import type { Drawing, DrawnWire } from '../../src/engine/circuit/drawing/drawing';
import { newWire } from '../../src/engine/circuit/drawing/edits';
import { TECHNOLOGIES } from '../../src/engine/circuit/drawing/technology';
import { seededRandom, type Random } from '../../src/engine/circuit/random';
import { CURVE_METHODS } from '../../src/engine/estimates/curves/methods';
import { GLITCH_METHODS } from '../../src/engine/estimates/glitch/methods';
import type { Method, Subject } from '../../src/engine/estimates/method';
import { SLOWDOWN_METHODS } from '../../src/engine/estimates/slowdown/methods';
import { Arrivals } from '../../src/engine/windows/arrivals';
import { Victim } from '../../src/engine/windows/victim';
import { markdownTable } from './table';

/** Those whose reference is the exact linear solution. Models of real gates have tables of their own. */
const METHODS = [...GLITCH_METHODS, ...SLOWDOWN_METHODS, ...CURVE_METHODS];

const CIRCUITS = 400;

/** Every fourth circuit is the pair that most of the papers have in mind. */
const PAIR_EVERY = 4;

/** Against a smaller reference a relative error means little. */
const LEAST_GLITCH = 0.01;
const LEAST_PS = 1;

/** An estimate is optimistic if it is more than this share below its reference. */
const MARGIN = 0.01;

function logBetween(random: Random, low: number, high: number): number {
  return Math.round(low * (high / low) ** random.next());
}

function randomWire(random: Random, name: string, track: number, fromUm: number, toUm: number): DrawnWire {
  const earlyPs = Math.round(random.between(0, 150));
  return newWire({
    name,
    track,
    fromUm: Math.round(fromUm),
    toUm: Math.round(toUm),
    driver: { resistanceOhm: logBetween(random, 300, 4000), rampPs: logBetween(random, 20, 200) },
    loadFf: logBetween(random, 1, 15),
    input: { kind: 'window', earlyPs, latePs: earlyPs + Math.round(random.between(0, 150)), edges: 'both' },
  });
}

/** The victim is `v`. A pair is two equal lines, whose aggressor may switch at any time that matters. */
function randomDrawing(seed: number, pair: boolean): Drawing {
  const random = seededRandom(seed);
  const technology = TECHNOLOGIES[random.below(TECHNOLOGIES.length)].id;
  const length = logBetween(random, 50, 1000);
  const victim = randomWire(random, 'v', 1, 0, length);
  const drawing = (wires: DrawnWire[]): Drawing => ({ kind: 'drawing', technology, wires, couplingOverrides: [] });
  if (pair) {
    const input = { kind: 'window', earlyPs: -5000, latePs: 5000, edges: 'both' } as const;
    return drawing([victim, { ...victim, name: 'a', track: 0, input }]);
  }
  const count = 1 + random.below(4);
  // They take turns on the victim's two sides, and those on one side share its length.
  const aggressors = Array.from({ length: count }, (_, k) => {
    const span = length / Math.ceil((count - (k % 2)) / 2);
    const ends = [random.between(0.05, 0.35), random.between(0.65, 0.95)].map((at) => (Math.floor(k / 2) + at) * span);
    if (random.next() < 0.3) ends.reverse();
    return randomWire(random, `a${k + 1}`, 2 * (k % 2), ends[0], ends[1]);
  });
  const branch = { atUm: Math.round(length / 2), track: 5, toUm: length, loadFf: 3 };
  return drawing([{ ...victim, branches: random.next() < 0.3 ? [branch] : [] }, ...aggressors]);
}

function subjectOf(drawing: Drawing): Subject {
  checkDrawing(drawing);
  const circuit = compileDrawing(drawing);
  const net = circuit.nets.findIndex(({ name }) => name === 'v');
  const victim = new Victim(circuit, net, Arrivals.empty(circuit));
  return { victim, sink: 0, edge: 'rise', aggressor: 0, settings: {} };
}

/** Relative errors, with null where the method declines. Circuits without a reference of some size are left out. */
function errorsOf(method: Method, subjects: readonly Subject[]): (number | null)[] {
  const least = method.question.quantity === 'glitch' ? LEAST_GLITCH : LEAST_PS;
  return subjects.flatMap((subject) => {
    const reference = method.question.reference(subject);
    if ('declined' in reference || Math.abs(reference.value) < least) return [];
    const answer = method.answer(subject);
    return 'declined' in answer ? null : (answer.value - reference.value) / reference.value;
  });
}

function percent(share: number | undefined): string {
  return share === undefined ? '–' : `${Math.abs(100 * share).toFixed(Math.abs(share) < 0.1 ? 1 : 0)}%`;
}

function answered(errors: readonly (number | null)[]): number[] {
  return errors.filter((error) => error !== null);
}

function medianError(errors: readonly (number | null)[]): string {
  return percent(median(answered(errors), Math.abs));
}

function worstError(errors: readonly (number | null)[]): string {
  const size = max(answered(errors), Math.abs);
  const sign = size === undefined || size < 5e-4 ? '' : errors.includes(size) ? '+' : '−';
  return sign + percent(size);
}

function rowOf(method: Method, all: readonly Subject[], pairs: readonly Subject[]): string[] {
  const errors = errorsOf(method, all);
  const share = (count: number): string => (errors.length > 0 ? percent(count / errors.length) : '–');
  return [
    `\`${method.id}\``,
    `\`${method.question.quantity}\``,
    String(errors.length),
    medianError(errors),
    worstError(errors),
    share(answered(errors).filter((error) => error < -MARGIN).length),
    share(errors.length - answered(errors).length),
    medianError(errorsOf(method, pairs)),
    method.card.claim ?? '–',
  ];
}

export function measure(): Record<string, string> {
  const isPair = (index: number): boolean => index % PAIR_EVERY === 0;
  const all = Array.from({ length: CIRCUITS }, (_, index) => subjectOf(randomDrawing(index + 1, isPair(index))));
  const pairs = all.filter((_, index) => isPair(index));
  const heading = ['Method', 'Quantity', 'Circuits', 'Median error', 'Worst error', 'Optimistic', 'Declines'];
  const paragraphs = [
    `${CIRCUITS} seeded drawings over all technologies: victims of 50 to 1,000 µm, some branched, with one to four ` +
      'aggressors, drivers of 0.3 to 4 kΩ, ramps of 20 to 200 ps and random windows. ' +
      `${pairs.length} of them are pairs of equal, fully coupled lines whose aggressor may switch at any time. ` +
      'Errors are relative to the exact linear solution, on the circuits where that is at least ' +
      `${100 * LEAST_GLITCH}% of the supply or ${LEAST_PS} ps. Optimistic means more than ${100 * MARGIN}% below it.`,
    markdownTable([
      [...heading, 'Median on pairs', 'The paper’s claim'],
      ...METHODS.map((method) => rowOf(method, all, pairs)),
    ]),
  ];
  return { estimates: paragraphs.join('\n\n') };
}
