/** Brings stored documents back. Each passes through the scenario reader, so older ones get the current defaults. */
import { InputError, type Notice } from '../../../engine/circuit/problems';
import { readScenario, writeScenario } from '../../../formats/scenario/file';
import { showProblem } from '../messages';
import { reopen } from '../open';
import { loadDocument, type OpenDocument } from '../workspace';
import { readEntry, readValue, type Listed } from './entries';
import { fill, placeOf, type Place } from './places';
import { claim, save } from './save';
import { attempt, rescueKeys, type Snapshot } from './snapshot';

interface Stored {
  readonly title: string;
  readonly body: string;
  readonly texts?: Snapshot['texts'];
  readonly notices: unknown;
  readonly place: Omit<Place, 'stored'>;
  readonly state: Snapshot['state'];
}

const isNotice = (value: unknown): value is Notice => typeof (value as Notice | null)?.message === 'string';

async function revive({ title, body, texts, notices, place, state }: Stored): Promise<OpenDocument> {
  try {
    const { scenario: shell, view } = readScenario({ name: 'autosave', text: body }).saved;
    const scenario = await fill(shell, async (key) => texts?.[key] ?? (await readValue(key)));
    const origin = {
      scenario,
      notices: Array.isArray(notices) ? notices.filter(isNotice) : [],
      fromFile: state !== 'untouched',
    };
    Object.assign(placeOf(origin), place, { stored: state === 'saved' ? { scenario, view } : null });
    return { scenario, view, origin };
  } catch (error) {
    throw new InputError(`“${title}” cannot be opened. ${(error as Error).message}`);
  }
}

export async function reviveEntry({ id, title, raw, fault }: Listed): Promise<OpenDocument> {
  if (fault) throw new InputError(`“${title}” cannot be opened. ${fault}`);
  const { body = '', checksum = '', notices } = raw;
  return revive({ title, body, notices, place: { id, known: [checksum] }, state: 'saved' });
}

function parseSnapshot(text: string): Snapshot & Stored {
  const parsed = attempt(() => {
    const snapshot = JSON.parse(text) as Snapshot;
    const place = { id: snapshot.id, known: [...snapshot.known] };
    return snapshot.version === 1
      ? { ...snapshot, title: snapshot.scenario.title, body: writeScenario(snapshot), place }
      : null;
  });
  if (parsed) return parsed;
  throw new InputError('The record of what was open is damaged or in a newer format. Look under File › Recent work.');
}

/** False if the snapshot cannot be read. If the user cancels, the work stays under Recent. */
export async function restoreTab(text: string): Promise<boolean> {
  try {
    const snapshot = parseSnapshot(text);
    const { id, state, held, rescue } = snapshot;
    const entry = state === 'untouched' ? null : await readEntry(id).catch(() => null);
    const document = await revive(entry?.fault ? { ...snapshot, state: 'unsaved' } : snapshot);
    // If this fails, autosave tries again and warns.
    if (rescue) await fileRescue(rescue, document, held).catch(() => undefined);
    if (!(await reopen(document.scenario, () => loadDocument(document)))) return true;
    if (state !== 'untouched' && (held !== false || rescue)) await claim(placeOf(document.origin).id);
    if (rescue) attempt(() => localStorage.removeItem(rescue));
    if (entry?.fault) {
      showProblem(
        `The autosave “${entry.title}” cannot be read. ${entry.fault} It stays under File › Recent work, and this tab carries on in a new entry.`,
      );
    }
    return true;
  } catch (error) {
    showProblem((error as Error).message);
    return false;
  }
}

/** Whether no open tab holds the entry. */
async function isFree(id: string): Promise<boolean> {
  const locks = await attempt(() => navigator.locks.query().catch(() => null));
  return !locks?.held?.some(({ name }) => name?.endsWith(`:${id}`));
}

/** A lock on an entry that the tab held is its own, from before or after its reload, so the edits go there all the same. */
function fileRescue(key: string, document: OpenDocument, held = false): Promise<void> {
  return save(document, { rescue: key, mayReplace: async (id) => (await isFree(id)) || held });
}

/** Saves the last edits of tabs that closed before they could. One that cannot be saved yet stays for the next visit. */
export async function fileRescues(report?: (problem: string) => void): Promise<void> {
  for (const key of rescueKeys()) {
    try {
      const text = localStorage.getItem(key);
      if (text === null) continue;
      const snapshot = parseSnapshot(text);
      await fileRescue(key, await revive(snapshot), snapshot.held);
      localStorage.removeItem(key);
    } catch (error) {
      const advice = 'Some earlier work could not be added to File › Recent work, where you can download it.';
      report?.(error instanceof InputError ? `${advice} ${error.message}` : advice);
    }
  }
}

export async function reviveRescue(text: string): Promise<OpenDocument> {
  return revive(parseSnapshot(text));
}
