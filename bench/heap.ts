// What the page and its workers hold, from heap snapshots.
import type { CDPSession } from '@playwright/test';

/** In kB. */
interface Heap {
  /** All that a program can leak: objects, strings, buffers and the document. */
  readonly data: number;
  /** The browser's own: compiled code, which grows for as long as it finds more to optimise, and `RECORDS`. */
  readonly browser: number;
}

interface Snapshot {
  readonly snapshot: { readonly meta: { readonly node_fields: string[]; readonly node_types: [string[]] } };
  readonly nodes: readonly number[];
  readonly strings: readonly string[];
}

/** The JavaScript engine's internal lists, and the browser's capped log of slow frames. */
const RECORDS = [
  'system / WeakArrayList',
  'system / ProtectedFixedArray',
  'PerformanceLongAnimationFrameTiming',
  'PerformanceScriptTiming',
  'blink::ScriptTimingInfo',
];

function heapOf(snapshots: readonly string[]): Heap {
  const heap = { data: 0, browser: 0 };
  for (const text of snapshots) {
    const { snapshot, nodes, strings }: Snapshot = JSON.parse(text);
    const { node_fields: fields, node_types: types } = snapshot.meta;
    const [type, name, size] = ['type', 'name', 'self_size'].map((field) => fields.indexOf(field));
    for (let node = 0; node < nodes.length; node += fields.length) {
      const isOwn = types[0][nodes[node + type]] === 'code' || RECORDS.includes(strings[nodes[node + name]]);
      heap[isOwn ? 'browser' : 'data'] += nodes[node + size] / 1000;
    }
  }
  return heap;
}

async function pageSnapshot(session: CDPSession): Promise<string> {
  let text = '';
  const receive = ({ chunk }: { readonly chunk: string }): void => void (text += chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', receive);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', receive);
  return text;
}

/** Playwright has no session of its own for a worker, so its messages go through the page's. */
async function workerSnapshot(session: CDPSession, targetId: string): Promise<string> {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  let text = '';
  await new Promise<void>((resolve) => {
    const receive = ({ message }: { readonly message: string }): void => {
      const { id, params } = JSON.parse(message);
      text += params?.chunk ?? '';
      // Events come without an id, and the reply after the last of them.
      if (id === undefined) return;
      session.off('Target.receivedMessageFromTarget', receive);
      resolve();
    };
    session.on('Target.receivedMessageFromTarget', receive);
    const message = JSON.stringify({ id: 1, method: 'HeapProfiler.takeHeapSnapshot' });
    void session.send('Target.sendMessageToTarget', { sessionId, message });
  });
  await session.send('Target.detachFromTarget', { sessionId });
  return text;
}

/** Taking a snapshot collects the garbage first. */
export async function heaps(session: CDPSession): Promise<Record<'page' | 'worker', Heap>> {
  const targets = (await session.send('Target.getTargets')).targetInfos.filter(({ type }) => type === 'worker');
  if (targets.length === 0) throw new Error('The page has no worker.');
  const workers: string[] = [];
  for (const { targetId } of targets) workers.push(await workerSnapshot(session, targetId));
  return { page: heapOf([await pageSnapshot(session)]), worker: heapOf(workers) };
}
