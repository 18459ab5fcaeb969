import type { Fault } from '../../../service/lessons/check';

const PARTS: Readonly<Record<string, string>> = {
  text: 'its text',
  predict: 'its choices',
  question: 'its numeric question',
  goal: 'its goal',
  vary: 'each student’s values',
};

/** In the editor's words, where a file's reader gives keys and lines. */
export function describeFault({ path: [list, at, key], cause }: Fault): string {
  if (list !== 'steps') return `The named value “${String(at)}”: ${cause}`;
  const part = PARTS[String(key)] as string | undefined;
  return `Step ${Number(at) + 1}${part ? `, ${part}` : ''}: ${cause}`;
}
