/** Recent work in IndexedDB: an `entry:ID` for each document, and a `file:ID` for each source file, stored once. */
import { createStore, promisifyRequest as done, type UseStore } from 'idb-keyval';
import type { Notice } from '../../../engine/circuit/problems';
import { checksum } from '../../../formats/link/checksum';

export const ENTRY_VERSION = 1;
const PREFIX = 'entry:';

export interface Entry {
  readonly version: number;
  readonly title: string;
  readonly savedAt: number;
  /** A scenario file, with a key in place of each source file's text. */
  readonly body: string;
  readonly checksum: string;
  readonly files: readonly string[];
  readonly notices: readonly Notice[];
  /** The key of the last rescue that was filed here. It outlasts later saves, so that none is filed twice. */
  readonly rescue?: string;
}

/** What can be said of a stored value, whatever it is. */
export interface Listed {
  readonly id: string;
  readonly title: string;
  readonly savedAt: number | null;
  readonly raw: Partial<Entry>;
  readonly fault: string | null;
}

let database: UseStore | null = null;

/** Resolves once the transaction is committed. After a failure the database is opened afresh. */
async function transact<Result>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => Promise<Result>,
): Promise<Result> {
  try {
    database ??= createStore('crosstalk-explorer', 'work');
    return await database(mode, async (store) => (await Promise.all([done(store.transaction), work(store)]))[1]);
  } catch (error) {
    database = null;
    throw error;
  }
}

function faultOf({ version, body, checksum: sum }: Partial<Entry>): string | null {
  if (typeof version === 'number' && version > ENTRY_VERSION) {
    return `It is in a newer format, version ${version}. Update Crosstalk Explorer to open it.`;
  }
  return version === ENTRY_VERSION && typeof body === 'string' && checksum(body) === sum ? null : 'It is damaged.';
}

function listed(id: string, value: unknown): Listed {
  const raw: Partial<Entry> = typeof value === 'object' && value !== null ? value : { body: String(value) };
  const title = (typeof raw.title === 'string' && raw.title) || 'Untitled';
  const dated = typeof raw.savedAt === 'number' && !Number.isNaN(new Date(raw.savedAt).getTime());
  return { id, title, savedAt: dated ? raw.savedAt : null, raw, fault: faultOf(raw) };
}

const keysFrom = (prefix: string): IDBKeyRange => IDBKeyRange.bound(prefix, `${prefix}\uffff`);

async function entriesIn(store: IDBObjectStore): Promise<Listed[]> {
  const [keys, values] = await Promise.all([
    done(store.getAllKeys(keysFrom(PREFIX))),
    done<unknown[]>(store.getAll(keysFrom(PREFIX))),
  ]);
  return keys.map((key, index) => listed((key as string).slice(PREFIX.length), values[index]));
}

export async function listEntries(): Promise<Listed[]> {
  return (await transact('readonly', entriesIn)).sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0));
}

/** A long text continues under `${key} 00001` and so on, because writing it at once would stall the page. */
const PIECE_CHARACTERS = 1_000_000;

async function putText(store: IDBObjectStore, key: string, text: string): Promise<void> {
  for (let piece = 0; piece === 0 || piece * PIECE_CHARACTERS < text.length; piece++) {
    const part = text.slice(piece * PIECE_CHARACTERS, (piece + 1) * PIECE_CHARACTERS);
    await done(store.put(part, piece === 0 ? key : `${key} ${String(piece).padStart(5, '0')}`));
  }
}

export function readValue(key: string): Promise<unknown> {
  return transact('readonly', async (store) => {
    const first = await done<unknown>(store.get(key));
    return typeof first === 'string' ? [first, ...(await done(store.getAll(keysFrom(`${key} `))))].join('') : first;
  });
}

export async function readEntry(id: string): Promise<Listed | null> {
  const value = await readValue(PREFIX + id);
  return value === undefined ? null : listed(id, value);
}

/** Where an entry may go. */
export interface Target {
  readonly id: string;
  readonly mayReplace: (present: Listed | null) => boolean;
}

/**
 * Writes the entry, and any of its files that are missing, to the first target that accepts it, and returns that id.
 * Nothing is written if a target has had it already. It is one transaction, so of two tabs that try, only one writes.
 */
export function writeEntry(
  targets: readonly Target[],
  entry: Entry,
  texts: Readonly<Record<string, string>>,
): Promise<string | null> {
  return transact('readwrite', async (store) => {
    const found = await Promise.all(
      targets.map(async ({ id, mayReplace }) => {
        const value = await done<unknown>(store.get(PREFIX + id));
        return { id, mayReplace, present: value === undefined ? null : listed(id, value) };
      }),
    );
    const holder = found.find(({ present }) => present && hasHad(present, entry));
    if (holder) return holder.id;
    const target = found.find(({ mayReplace, present }) => mayReplace(present));
    if (!target) return null;
    for (const [key, text] of Object.entries(texts)) {
      if ((await done(store.count(key))) === 0) await putText(store, key, text);
    }
    await done(store.put({ ...entry, rescue: entry.rescue ?? target.present?.raw.rescue }, PREFIX + target.id));
    return target.id;
  });
}

function hasHad({ raw, fault }: Listed, { body, rescue }: Entry): boolean {
  return !fault && (raw.body === body || (rescue !== undefined && raw.rescue === rescue));
}

/** Also frees the files that no entry uses, unless an unreadable entry might. */
export function deleteEntry(id: string): Promise<void> {
  return transact('readwrite', async (store) => {
    store.delete(PREFIX + id);
    const others = await entriesIn(store);
    if (others.some(({ fault }) => fault)) return;
    const used = new Set(others.flatMap(({ raw }) => raw.files ?? []));
    for (const key of await done(store.getAllKeys(keysFrom('file:')))) {
      if (!used.has((key as string).split(' ')[0])) store.delete(key);
    }
  });
}
