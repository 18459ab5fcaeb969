/**
 * A document written synchronously, because IndexedDB cannot be waited for as a page goes away. Session storage holds
 * this tab's own, for a reload. Local storage holds whatever was still unsaved, for the next tab to file.
 */
import type { Notice } from '../../../engine/circuit/problems';
import { sourceLength } from '../../../formats/link/sources';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import type { OpenDocument } from '../workspace';
import { heldIds, hollow, isUnsaved, isWork, placeOf } from './places';

export const TAB_KEY = 'crosstalk-explorer:tab';
export const RESCUE_PREFIX = 'crosstalk-explorer:unsaved:';
/** Web storage takes about five million characters in all. Larger files are found in IndexedDB. */
const MAX_INLINE_CHARACTERS = 1_000_000;

export interface Snapshot extends SavedScenario {
  readonly version: number;
  readonly texts: Readonly<Record<string, string>>;
  readonly notices: readonly Notice[];
  readonly id: string;
  readonly known: string[];
  /** False for a duplicated tab, which shows an entry that its original holds. */
  readonly held?: boolean;
  readonly state: 'untouched' | 'saved' | 'unsaved';
  /** The query and fragment that the document came from, while the address still shows them. */
  readonly address: string | null;
  /** The key of its twin in local storage. */
  readonly rescue?: string;
}

export function fitsSnapshot(document: OpenDocument): boolean {
  return sourceLength(document.scenario) <= MAX_INLINE_CHARACTERS;
}

export function snapshotOf(document: OpenDocument, address: string | null): Snapshot {
  const { scenario, texts } = hollow(document.scenario);
  const { id, known } = placeOf(document.origin);
  return {
    version: 1,
    scenario,
    view: document.view,
    texts: fitsSnapshot(document) ? texts : {},
    notices: document.origin.notices,
    id,
    known,
    held: heldIds.has(id),
    state: isUnsaved(document) ? 'unsaved' : isWork(document) ? 'saved' : 'untouched',
    address,
  };
}

export const isRescue = (key: string): boolean => key.startsWith(RESCUE_PREFIX);

export function rescueKeys(): string[] {
  return (attempt(() => Object.keys(localStorage)) ?? []).filter(isRescue);
}

/** Web storage throws on mere access where it is blocked. */
export function attempt<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch {
    return null;
  }
}
