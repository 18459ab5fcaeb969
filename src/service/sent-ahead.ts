/**
 * The page keeps the text of a design's files. A large one is sent as soon as it is read, because the copies that
 * sending makes would otherwise come on top of the whole analysis. The scenario then has a stub in its place.
 */
import { mapSources } from '../formats/link/sources';
import type { SourceFile } from '../formats/scenario/scenario';
import type { Opening } from './opening';

export type SendAhead = (file: SourceFile) => void | Promise<void>;

interface Stub extends SourceFile {
  /** Its place among those sent. */
  readonly sent?: number;
}

function withSources(opening: Opening, change: (file: Stub) => Stub): Opening {
  if (!('saved' in opening)) return opening;
  return { ...opening, saved: { ...opening.saved, scenario: mapSources(opening.saved.scenario, change) } };
}

export function withStubs(opening: Opening, sent: readonly SourceFile[]): Opening {
  if (sent.length === 0) return opening;
  return withSources(opening, (file) =>
    sent.includes(file) ? { name: file.name, text: '', sent: sent.indexOf(file) } : file,
  );
}

export function withoutStubs(opening: Opening, sent: readonly SourceFile[]): Opening {
  return sent.length === 0
    ? opening
    : withSources(opening, (file) => (file.sent === undefined ? file : sent[file.sent]));
}
