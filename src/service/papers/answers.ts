/** A card as plain data: its words at once, and each of our numbers when it has been computed. */
import { InputError } from '../../engine/circuit/problems';
import type { Example } from '../../examples/build';
import { findExample } from '../../examples/examples';
import type { SavedScenario } from '../../formats/scenario/scenario';
import type { Card, Experiment, Failure, Figure, Measure, Range } from './card';
import { CARDS } from './cards';

export interface CardText extends Omit<Card, 'experiment' | 'failure' | 'examples'> {
  readonly experiment: Omit<Experiment, 'figures'> & { readonly figures: readonly Omit<Figure, 'ours'>[] };
  readonly failure: Omit<Failure, 'method' | 'reference'> & Readonly<Record<keyof FailureResult, string>>;

  readonly examples: readonly Example[];
}

export interface FigureResult {
  readonly value: number;
  readonly verdict: 'agrees' | 'better' | 'differs';
}

export type FailureResult = Readonly<Record<'method' | 'reference', number>>;

/** Rounding must not decide whether an exact figure agrees. */
const ROUNDING = 1e-6;

async function findCard(id: string): Promise<Card> {
  if (!Object.hasOwn(CARDS, id)) throw new InputError(`There is no card for the paper "${id}".`);
  return (await CARDS[id]()).card;
}

export async function cardText(id: string): Promise<CardText> {
  const { experiment, failure, examples, ...words } = await findCard(id);
  const figures = experiment.figures.map(({ label, unit, paper, where, within, differs }) => ({
    label,
    unit,
    paper,
    where,
    within,
    differs,
  }));
  return {
    ...words,
    experiment: { ...experiment, figures },
    failure: { ...failure, method: failure.method.label, reference: failure.reference.label },
    examples: examples.map(findExample),
  };
}

export async function cardFigure(id: string, index: number): Promise<FigureResult> {
  const { saved, figures } = (await findCard(id)).experiment;
  const { ours, paper, within = 0, better } = figures[index];
  const value = await measured(ours, saved);
  const [from, to]: Range = typeof paper === 'number' ? [paper, paper] : paper;
  // From zero upwards means a gain, which none at all is not.
  if (from === 0 && to === Infinity) return { value, verdict: value > ROUNDING ? 'agrees' : 'differs' };
  if (Math.max(from - value, value - to) <= within + ROUNDING) return { value, verdict: 'agrees' };
  const isBetter = (better === 'lower' && value < from) || (better === 'higher' && value > to);
  return { value, verdict: isBetter ? 'better' : 'differs' };
}

export async function cardFailure(id: string): Promise<FailureResult> {
  const { saved, method, reference } = (await findCard(id)).failure;
  return { method: await measured(method.value, saved), reference: await measured(reference.value, saved) };
}

async function measured(measure: Measure, saved: SavedScenario): Promise<number> {
  // These kinds compile only once their readers have been fetched.
  if (saved.scenario.circuit.kind === 'design') await import('../../formats/opening/compiled-design');
  if (saved.scenario.circuit.kind === 'benchmark') await import('../../formats/benchmark/compile');
  return measure(saved);
}
