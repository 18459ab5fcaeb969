/** The page's handle on one engine worker. It starts the worker on first use, and again after a crash. */
import { proxy, wrap, type Remote } from 'comlink';
import type { Progress } from '../../../formats/opening/compiled-design';
import type { OpenChoices } from '../../../formats/opening/open';
import type { Scenario, SourceFile } from '../../../formats/scenario/scenario';
import type { OfferedFile } from '../../../formats/text/offered';
import { makePatch, type ScenarioPatch } from '../../../service/core/patch';
import type { Engine } from '../../../service/engine';
import type { Opening } from '../../../service/opening';
import type { QueryArguments, QueryName, QueryResult } from '../../../service/queries';
import { withoutStubs } from '../../../service/sent-ahead';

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
  closed: boolean;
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

  /** Ask nothing else of this client meanwhile: its worker goes on from the scenario that it opens. */
  async open(
    current: Scenario,
    files: readonly OfferedFile[],
    choices: OpenChoices,
    progress: Progress,
  ): Promise<Opening> {
    const opening = await this.call<Opening>(current, async (engine, patch) => {
      const sent: SourceFile[] = [];
      const receive = (file: SourceFile): void => void sent.push(file);
      return withoutStubs(await engine.open(patch, files, choices, proxy(progress), proxy(receive)), sent);
    });
    const { connection } = this;
    if (connection && 'saved' in opening) connection.sent = opening.saved.scenario;
    // Receiving a large design and showing it would stall the page as one task.
    await new Promise((resolve) => setTimeout(resolve));
    if (connection?.closed) throw new Cancelled();
    return opening;
  }

  analyseAhead(scenario: Scenario, progress: Progress): Promise<void> {
    return this.call(scenario, (engine, patch) => engine.analyseAhead(patch, proxy(progress)));
  }

  /** Carries on with the other's worker and all that it has worked out. Calls under way finish on the old one. */
  takeOver(other: EngineClient): void {
    const old = this.connection;
    [this.connection, other.connection] = [other.connection, null];
    if (old) retire(old);
  }

  /** Stops the worker at once. Calls under way fail with `Cancelled`. */
  cancel(): void {
    if (this.connection) close(this.connection, new Cancelled());
  }

  private async call<Result>(
    scenario: Scenario,
    send: (engine: Remote<Engine>, patch: ScenarioPatch) => Promise<Result>,
    mayRetry = true,
  ): Promise<Result> {
    if (!this.connection || this.connection.closed) this.connection = connect();
    const { connection } = this;
    const patch = makePatch(connection.sent, scenario);
    connection.sent = scenario;
    try {
      return await new Promise<Result>((resolve, reject) => {
        connection.waiting.add(reject);
        void send(connection.engine, patch)
          .then(resolve, reject)
          .finally(() => {
            connection.waiting.delete(reject);
            if (connection !== this.connection) retire(connection);
          });
      });
    } catch (error) {
      if (error instanceof WorkerCrash && mayRetry) return this.call(scenario, send, false);
      throw error;
    }
  }
}

function connect(): Connection {
  const name = `engine ${Math.random()}`;
  const worker = new Worker(new URL('../../../../workers/engine.ts', import.meta.url), { type: 'module', name });
  const connection: Connection = {
    worker,
    engine: wrap<Engine>(worker),
    waiting: new Set(),
    sent: null,
    closed: false,
  };
  const crashed = (): void => close(connection, new WorkerCrash());
  worker.addEventListener('error', crashed);
  worker.addEventListener('message', ({ data }: MessageEvent<{ holdsLock?: boolean }>) => {
    if (data.holdsLock) void navigator.locks.request(name, crashed);
  });
  return connection;
}

function close(connection: Connection, reason: Error): void {
  connection.worker.terminate();
  connection.closed = true;
  for (const fail of connection.waiting) fail(reason);
}

function retire(connection: Connection): void {
  if (connection.waiting.size === 0) close(connection, new Cancelled());
}

/** Answers within a frame or so, for whatever follows a drag. */
export const liveEngine = new EngineClient();

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.name === 'InputError' || error instanceof WorkerCrash
    ? error.message
    : `Something went wrong: ${error.message}`;
}
