import { onDemand } from '../core/on-demand';

/** A card brings its own scenarios, so its questions ignore the one that is open. */
function apart<Arguments extends unknown[], Result>(
  answer: (...args: Arguments) => Result,
): (open: unknown, ...args: Arguments) => Result {
  return (_, ...args) => answer(...args);
}

export const PAPER_QUERIES = {
  cardText: apart(onDemand(async () => (await import('./answers')).cardText)),
  cardFigure: apart(onDemand(async () => (await import('./answers')).cardFigure)),
  cardFailure: apart(onDemand(async () => (await import('./answers')).cardFailure)),
};
