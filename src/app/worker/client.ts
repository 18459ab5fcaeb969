/** The page's handle on one engine worker. It starts the worker on first use, and again after a crash. */
import { wrap, type Remote } from 'comlink';
import type { Opened } from '../../formats/open';
import type { Scenario } from '../../formats/scenario/scenario';
import type { RawFile } from '../../formats/text';
import type { Engine } from '../../service/engine';
import { makePatch, type ScenarioPatch } from '../../service/patch';
import type { QueryArguments, QueryName, QueryResult } from '../../service/queries';

class WorkerCrash extends Error {
  override readonly message = 'The engine stopped unexpectedly, and again after a restart. Your work is unchanged.';
}

export class Cancelled extends Error {}

interface Connection {
  readonly worker: Worker;
  readonly engine: Remote<Engine>;
  /** Fails each call that is under way. */
  readonly waiting: Set<(reason: Error) => void>;
  sent: Scenario | null;
}

export class EngineClient {
  private connection: Connection | null = null;

  query<Name extends QueryName>(
    scenario: Scenario,
    name: Name,
    ...args: QueryArguments<Name>
  ): Promise<QueryResult<Name>> {
    return this.call(scenario, (engine, patch) => engine.query(patch, name, args) as Promise<QueryResult<Name>>);
  }

  open(current: Scenario, files: readonly RawFile[]): Promise<Opened> {
    return this.call(current, (engine, patch) => engine.open(patch, files));
  }

  /** Stops the worker at once. Calls under way fail with `Cancelled`. */
  cancel(): void {
    if (this.connection) this.close(this.connection, new Cancelled());
  }

  private async call<Result>(
    scenario: Scenario,
    send: (engine: Remote<Engine>, patch: ScenarioPatch) => Promise<Result>,
    mayRetry = true,
  ): Promise<Result> {
    const connection = (this.connection ??= this.connect());
    const patch = makePatch(connection.sent, scenario);
    connection.sent = scenario;
    try {
      return await new Promise<Result>((resolve, reject) => {
        connection.waiting.add(reject);
        void send(connection.engine, patch)
          .then(resolve, reject)
          .finally(() => connection.waiting.delete(reject));
      });
    } catch (error) {
      if (error instanceof WorkerCrash && mayRetry) return this.call(scenario, send, false);
      throw error;
    }
  }

  private connect(): Connection {
    const name = `engine ${Math.random()}`;
    const worker = new Worker(new URL('../../../workers/engine.ts', import.meta.url), { type: 'module', name });
    const connection: Connection = { worker, engine: wrap<Engine>(worker), waiting: new Set(), sent: null };
    const crashed = (): void => this.close(connection, new WorkerCrash());
    worker.addEventListener('error', crashed);
    worker.addEventListener('message', ({ data }: MessageEvent<{ holdsLock?: boolean }>) => {
      if (data.holdsLock) void navigator.locks.request(name, crashed);
    });
    return connection;
  }

  private close(connection: Connection, reason: Error): void {
    connection.worker.terminate();
    if (this.connection === connection) this.connection = null;
    for (const fail of connection.waiting) fail(reason);
  }
}

/** Answers within a frame or so, for whatever follows a drag. */
export const liveEngine = new EngineClient();

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.name === 'InputError' || error instanceof WorkerCrash
    ? error.message
    : `Something went wrong: ${error.message}`;
}
