/** A workspace that can be asked questions. The page asks a worker, and the command line asks the engine directly. */
import { subjectOf, type Scenario, type View } from '../../formats/scenario/scenario';
import type { Exploration } from '../core/exploration';
import type { QueryArguments, QueryName, QueryResult } from '../queries';
import type { Stage } from './stage';

export type Ask = <Name extends QueryName>(
  scenario: Scenario,
  name: Name,
  ...args: QueryArguments<Name>
) => Promise<QueryResult<Name>>;

export interface Live extends Stage {
  /** Each question is asked once. */
  ask<Name extends QueryName>(name: Name, ...args: QueryArguments<Name>): Promise<QueryResult<Name>>;
  /** The main screen, with these choices in place of the view's. */
  explore(choices?: Partial<View>): Promise<Exploration>;
  /** The workspace as the step began. */
  readonly start: Live;
}

export function liveAt(stage: Stage, ask: Ask, start?: Live): Live {
  const answers = new Map<string, Promise<unknown>>();
  const live: Live = {
    ...stage,
    ask<Name extends QueryName>(name: Name, ...args: QueryArguments<Name>): Promise<QueryResult<Name>> {
      const key = JSON.stringify([name, args]);
      if (!answers.has(key)) answers.set(key, ask(stage.scenario, name, ...args));
      return answers.get(key) as Promise<QueryResult<Name>>;
    },
    explore: (choices) => live.ask('explore', { ...subjectOf(stage.view), ...choices }),
    get start(): Live {
      return start ?? live;
    },
  };
  return live;
}
