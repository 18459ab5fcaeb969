/** Finds lines in JSON text, which `JSON.parse` does not report in a portable way. Only faults and notices need it. */

export type KeyPath = readonly PropertyKey[];

const TOKEN =
  // eslint-disable-next-line no-control-regex
  /[ \t\r\n]*("[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\x00-\x1f]*){0,100000}"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[{}[\]:,])/y;

type Expected = 'value' | 'value or ]' | 'key' | 'key or }' | ':' | 'separator';

/** Calls `visit` at the start of each value. Returns the offset at which the text stops being JSON. */
function walk(text: string, visit: (path: KeyPath, offset: number) => void): number {
  const path: (string | number)[] = [];
  let expected: Expected = 'value';
  for (let at = 0; ; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text)?.[1];
    if (token === undefined) return at;
    const top = path.at(-1);
    const closer = top === undefined ? '' : typeof top === 'number' ? ']' : '}';
    if (token === closer && (expected === 'separator' || expected.endsWith(closer))) {
      path.pop();
      expected = 'separator';
    } else if (expected === 'separator' && token === ',' && top !== undefined) {
      if (typeof top === 'number') path[path.length - 1] = top + 1;
      expected = typeof top === 'number' ? 'value' : 'key';
    } else if (expected.startsWith('key') && token.startsWith('"')) {
      path[path.length - 1] = JSON.parse(token) as string;
      expected = ':';
    } else if (expected === ':' && token === ':') {
      expected = 'value';
    } else if (expected.startsWith('value') && !'}]:,'.includes(token)) {
      visit(path, TOKEN.lastIndex - token.length);
      if (token === '{' || token === '[') path.push(token === '{' ? '' : 0);
      expected = token === '{' ? 'key or }' : token === '[' ? 'value or ]' : 'separator';
    } else {
      return at;
    }
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The line of the value at `target`, or of the nearest value around it if it is missing. */
export function lineOfPath(text: string, target: KeyPath): number {
  let found = 0;
  walk(text, (path, offset) => {
    if (path.length <= target.length && path.every((key, depth) => key === target[depth])) found = offset;
  });
  return lineAt(text, found);
}

/** Where text that is not JSON goes wrong, and the rest of that line: '' if the text just ends. */
export function syntaxFault(text: string): { line: number; found: string; afterComma: boolean } {
  const stop = walk(text, () => undefined);
  const rest = text.slice(stop).trimStart();
  return {
    line: lineAt(text, rest === '' ? stop : text.length - rest.length),
    found: rest.split('\n', 1)[0],
    afterComma: text[stop - 1] === ',',
  };
}
