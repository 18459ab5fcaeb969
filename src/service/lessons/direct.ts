import { makePatch } from '../core/patch';
import { Engine } from '../engine';
import type { QueryResult } from '../queries';
import type { Ask } from './live';

/** Asks the engine on this thread. */
export const askDirectly: Ask = async (scenario, name, ...args) =>
  (await new Engine().query(makePatch(null, scenario), name, args)) as QueryResult<typeof name>;
