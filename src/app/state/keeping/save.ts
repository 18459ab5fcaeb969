/** Writes a document to its entry, or to a new one wherever that would replace what this tab did not put there. */
import { checksum } from '../../../formats/link/checksum';
import { writeScenario } from '../../../formats/scenario/file';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import { download } from '../download';
import { EngineClient } from '../worker/client';
import type { OpenDocument } from '../workspace';
import { ENTRY_VERSION, writeEntry, type Listed } from './entries';
import { heldIds, hollow, newId, placeOf } from './places';
import { RESCUE_PREFIX } from './snapshot';

/** A large design's driver rows take long enough to write out that a drag would stutter. */
const writer = new EngineClient();
const claims = new Map<string, Promise<boolean>>();

/** Whether this tab may write to an entry. It holds the lock until it closes. Plain HTTP has no locks, only checksums. */
export function claim(id: string): Promise<boolean> {
  const claimed =
    claims.get(id) ??
    new Promise<boolean>((resolve) => {
      navigator.locks
        .request(`crosstalk-explorer:${id}`, { ifAvailable: true }, (lock) => {
          resolve(lock !== null);
          if (lock) return new Promise(() => undefined);
          claims.delete(id);
        })
        .catch(() => resolve(true));
    }).catch(() => true);
  claims.set(id, claimed);
  void claimed.then((isHeld) => isHeld && heldIds.add(id));
  return claimed;
}

interface SaveOptions {
  /** For a caller that acts on an entry whichever tab has it open. */
  readonly mayReplace?: (id: string) => Promise<boolean>;
  /** The key in local storage that the document comes from. Any number of tabs may file it at once. */
  readonly rescue?: string;
}

export async function save(
  { scenario, view, origin }: OpenDocument,
  { mayReplace = claim, rescue }: SaveOptions = {},
): Promise<void> {
  const place = placeOf(origin);
  const edited = place.stored?.scenario !== scenario;
  if (!edited && JSON.stringify(place.stored?.view) === JSON.stringify(view)) return;
  const { scenario: shell, texts } = hollow(scenario);
  const files = Object.keys(texts);
  const body = files.length
    ? await writer.query(shell, 'scenarioText', view)
    : writeScenario({ scenario: shell, view });
  const sum = checksum(body);
  const { notices } = origin;
  const entry = {
    version: ENTRY_VERSION,
    title: scenario.title,
    savedAt: Date.now(),
    body,
    checksum: sum,
    files,
    notices,
    rescue,
  };
  // Known before it is written, in case the page goes away in between.
  if (!place.known.includes(sum)) place.known.push(sum);
  const isAllowed = await mayReplace(place.id);
  const isOurs = (present: Listed | null): boolean =>
    isAllowed && (present ? !present.fault && place.known.includes(present.raw.checksum ?? '') : edited);
  const own = { id: place.id, mayReplace: isOurs };
  // Whoever files a rescue gives its copy the same id.
  const copy = { id: rescue?.slice(RESCUE_PREFIX.length) ?? newId(), mayReplace: () => true };
  const id = await writeEntry(rescue ? [own, copy] : [own], entry, texts);
  // Merely looking elsewhere neither makes a copy nor revives a deleted entry.
  if (id === null && !edited) return;
  place.id = id ?? copy.id;
  if (id === null) {
    await mayReplace(copy.id);
    await writeEntry([copy], entry, texts);
  }
  place.known = [sum];
  place.stored = { scenario, view };
}

export async function downloadScenario({ scenario, view }: SavedScenario): Promise<void> {
  const engine = new EngineClient();
  try {
    download(scenario.title, 'json', await engine.query(scenario, 'scenarioText', view));
  } finally {
    engine.cancel();
  }
}
