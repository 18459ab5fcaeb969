import { InputError } from '../../engine/circuit/problems';
import { lineAt } from './locate';
import type { SourceFile } from './scenario';

const MAX_NESTING = 100;
/** A million driver rows, each with its window, fit. */
const MAX_CONTAINERS = 3_000_000;
const MAX_VALUES = 30_000_000;

/** `JSON.parse` cannot be stopped, and builds tens of bytes for each bracket, so the brackets are counted first. */
export function checkJsonSize({ name, text }: SourceFile): void {
  let [depth, containers, values, inString] = [0, 0, 0, false];
  const refuse = (at: number, limit: number, what: string): never => {
    const cause = `The file is over the limit of ${limit.toLocaleString('en')} ${what}.`;
    throw new InputError(cause, { file: name, line: lineAt(text, at) });
  };
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === '"') inString = !inString;
    else if (mark === '\\') at++;
    else if (inString) continue;
    else if (mark === ',' && ++values > MAX_VALUES) refuse(at, MAX_VALUES, 'values');
    else if (mark === ']' || mark === '}') depth--;
    else if (mark === '[' || mark === '{') {
      if (++depth > MAX_NESTING) refuse(at, MAX_NESTING, 'levels of nesting');
      if (++containers > MAX_CONTAINERS) refuse(at, MAX_CONTAINERS, 'lists and objects');
    }
  }
}
