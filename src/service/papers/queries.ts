/** A card brings its own scenarios, so these ignore the one that is open. */
export const PAPER_QUERIES = {
  cardText: async (_: unknown, id: string) => (await import('./answers')).cardText(id),
  cardFigure: async (_: unknown, id: string, index: number) => (await import('./answers')).cardFigure(id, index),
  cardFailure: async (_: unknown, id: string) => (await import('./answers')).cardFailure(id),
};
