import { useEffect, useState } from 'react';
import { EMPTY_CANVAS } from '../../examples/examples';
import type { CardText, FailureResult, FigureResult } from '../../service/papers/answers';
import { Cancelled, EngineClient, messageOf } from '../state/worker/client';

interface CardState {
  readonly text?: CardText;
  /** Those computed so far, in order. */
  readonly figures: readonly FigureResult[];
  readonly failure?: FailureResult;
  readonly problem?: string;
}

/** Fills in as the answers come, from a worker that stops when the card closes. */
export function useCard(id: string): CardState {
  const [state, setState] = useState<CardState>({ figures: [] });
  useEffect(() => {
    const engine = new EngineClient();
    const { scenario } = EMPTY_CANVAS;
    const add = (part: Partial<CardState>): void => setState((before) => ({ ...before, ...part }));
    const fill = async (): Promise<void> => {
      const text = await engine.query(scenario, 'cardText', id);
      add({ text });
      const figures: FigureResult[] = [];
      for (const index of text.experiment.figures.keys()) {
        figures.push(await engine.query(scenario, 'cardFigure', id, index));
        add({ figures: [...figures] });
      }
      add({ failure: await engine.query(scenario, 'cardFailure', id) });
    };
    fill()
      .catch((error: unknown) => error instanceof Cancelled || add({ problem: messageOf(error) }))
      .finally(() => engine.cancel());
    return () => engine.cancel();
  }, [id]);
  return state;
}
