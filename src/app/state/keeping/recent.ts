/** The rows of the list of recent work, and what can be done with each. */
import { download } from '../download';
import { reopen } from '../open';
import { edit, loadDocument, useWorkspace, type OpenDocument } from '../workspace';
import { saveNow } from './autosave';
import { deleteEntry, listEntries, readEntry, readValue, type Listed } from './entries';
import { placeOf } from './places';
import { fileRescues, reviveEntry, reviveRescue } from './restore';
import { claim, downloadScenario, save } from './save';
import { attempt, isRescue, rescueKeys, type Snapshot } from './snapshot';

/** Edits that never reached IndexedDB. */
function listRescues(): Listed[] {
  return rescueKeys().map((id) => {
    const body = localStorage.getItem(id) ?? '';
    const title = attempt(() => String((JSON.parse(body) as Snapshot).scenario.title)) ?? 'Untitled';
    return { id, title, savedAt: null, raw: { body }, fault: 'It could not be added to this list.' };
  });
}

export async function listRecent(): Promise<{ rows: Listed[]; blocked: boolean }> {
  await saveNow();
  // A tab that is being reloaded, or was just closed, has left its last edits beside its entry.
  await fileRescues();
  const entries = await listEntries().catch(() => null);
  return { rows: [...listRescues(), ...(entries ?? [])], blocked: entries === null };
}

export function isOpenHere({ id }: Listed): boolean {
  return placeOf(useWorkspace.getState().origin).id === id;
}

/** Read again, since another tab may have saved while the list was on show. */
async function latest(row: Listed): Promise<OpenDocument> {
  return isRescue(row.id) ? reviveRescue(row.raw.body ?? '') : reviveEntry((await readEntry(row.id)) ?? row);
}

export async function openRecent(row: Listed): Promise<void> {
  if (isOpenHere(row)) return;
  const document = await latest(row);
  // Not awaited, so that the list closes and leaves the stages and Cancel within reach.
  void reopen(document.scenario, () => {
    loadDocument(document);
    void claim(row.id);
  });
}

export async function renameRecent(row: Listed, title: string): Promise<void> {
  if (isOpenHere(row)) return void edit((scenario) => ({ ...scenario, title }));
  const document = await latest(row);
  await save({ ...document, scenario: { ...document.scenario, title } }, { mayReplace: () => Promise.resolve(true) });
}

export async function deleteRecent({ id }: Listed): Promise<void> {
  if (isRescue(id)) localStorage.removeItem(id);
  else await deleteEntry(id);
}

/** A scenario file if it can be read, and otherwise everything that is stored, as it is. */
export async function downloadRecent(row: Listed): Promise<void> {
  const document = await latest(row).catch(() => null);
  if (document) return downloadScenario(document);
  const keys = Array.isArray(row.raw.files) ? row.raw.files.map(String) : [];
  const texts = await Promise.all(keys.map(readValue));
  download(row.title, 'autosave.json', JSON.stringify({ entry: row.raw, texts }));
}
