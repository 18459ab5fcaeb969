import { useEffect, useMemo, useState } from 'react';
import { messageOf } from '../../state/worker/client';
import { latestOnly } from '../../state/worker/latest-only';
import type { Found } from './find';

interface Matches {
  readonly found: readonly Found[];
  /** They answer what is typed now, nets included. */
  readonly complete: boolean;
  readonly problem: string | null;
}

type Index = typeof import('./find') & { readonly things: readonly Found[] };

/** The lists are fetched when the search opens. Nets come from the worker, and join the rest when they arrive. */
export function useMatches(typed: string): Matches {
  const [index, setIndex] = useState<Index | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const [named, setNamed] = useState<{ readonly typed: string; readonly nets: readonly Found[] } | null>(null);
  const run = useMemo(() => latestOnly(), []);
  useEffect(() => {
    import('./find')
      .then(async (find) => setIndex({ ...find, things: await find.everything() }))
      .catch((error: unknown) => setProblem(messageOf(error)));
  }, []);
  useEffect(() => {
    if (index) run(async () => setNamed({ typed, nets: await index.netsNamed(typed) }));
  }, [index, run, typed]);
  const nets = named?.typed === typed ? named.nets : null;
  const found = useMemo(() => index?.matches(typed, index.things, nets ?? []) ?? [], [index, typed, nets]);
  return { found, complete: nets !== null, problem };
}
