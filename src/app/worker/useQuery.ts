import { useEffect, useMemo, useState } from 'react';
import type { QueryArguments, QueryName, QueryResult } from '../../service/queries';
import { useWorkspace } from '../store/workspace';
import { liveEngine, messageOf } from './client';
import { latestOnly } from './latest-only';

export interface Answer<Result> {
  /** The last good result. It stays while a newer one is worked out. */
  readonly data: Result | null;
  /** Why the latest request failed. */
  readonly problem: string | null;
}

/** Asks the engine about the current scenario, and again whenever that or the arguments (plain data) change. */
export function useQuery<Name extends QueryName>(name: Name, ...args: QueryArguments<Name>): Answer<QueryResult<Name>> {
  const scenario = useWorkspace((state) => state.scenario);
  const run = useMemo(() => latestOnly(), []);
  const [answer, setAnswer] = useState<Answer<QueryResult<Name>>>({ data: null, problem: null });
  const key = JSON.stringify(args);
  useEffect(() => {
    run(async () => {
      try {
        const data = await liveEngine.query(scenario, name, ...(JSON.parse(key) as QueryArguments<Name>));
        setAnswer({ data, problem: null });
      } catch (error) {
        setAnswer({ data: null, problem: messageOf(error) });
      }
    });
  }, [run, scenario, name, key]);
  return answer;
}
