/** Where each open document, and each of its source files, is kept. */
import { mapSources, sourcesOf } from '../../../formats/link/sources';
import type { SavedScenario, Scenario, SourceFile } from '../../../formats/scenario/scenario';
import type { OpenDocument, Origin } from '../workspace';

export interface Place {
  id: string;
  /** The checksums of what this tab last read or wrote there. An entry with any other is not this tab's to replace. */
  known: string[];
  /** What the entry holds, or null while nothing is known to be kept. */
  stored: SavedScenario | null;
}

/** The entries that this tab has claimed. */
export const heldIds = new Set<string>();

const places = new WeakMap<Origin, Place>();
const fileKeys = new WeakMap<SourceFile, string>();

/** `crypto.randomUUID` is missing from pages served over plain HTTP. */
export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join('');
}

export function placeOf(origin: Origin): Place {
  const place = places.get(origin) ?? { id: newId(), known: [], stored: null };
  places.set(origin, place);
  return place;
}

/** An untouched example or link is nobody's work. */
export function isWork({ scenario, origin }: OpenDocument): boolean {
  return origin.fromFile || scenario !== origin.scenario || placeOf(origin).stored !== null;
}

export function isUnsaved(document: OpenDocument): boolean {
  return isWork(document) && placeOf(document.origin).stored?.scenario !== document.scenario;
}

function keyOf(file: SourceFile): string {
  const key = fileKeys.get(file) ?? `file:${newId()}`;
  fileKeys.set(file, key);
  return key;
}

/** The scenario with a key in place of each file's text, and the texts by key. */
export function hollow(scenario: Scenario): { scenario: Scenario; texts: Record<string, string> } {
  return {
    scenario: mapSources(scenario, (file) => ({ ...file, text: keyOf(file) })),
    texts: Object.fromEntries(sourcesOf(scenario).map((file) => [keyOf(file), file.text])),
  };
}

export async function fill(scenario: Scenario, textOf: (key: string) => Promise<unknown>): Promise<Scenario> {
  const filled = new Map<SourceFile, SourceFile>();
  for (const stub of sourcesOf(scenario)) {
    const text = await textOf(stub.text);
    if (typeof text !== 'string') throw new Error(`Its file ${stub.name} is not in this browser's storage.`);
    const file = { ...stub, text };
    fileKeys.set(file, stub.text);
    filled.set(stub, file);
  }
  return mapSources(scenario, (stub) => filled.get(stub) ?? stub);
}
