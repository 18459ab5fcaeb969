/**
 * A lesson's text. Blank lines part paragraphs, `**bold**` is bold, `$x^2$` and `$$…$$` are typeset, `[[fixpoint]]` or
 * `[[fixpoint|its answers]]` opens the glossary, `{{a1}}` is a net's name in its colour, and `{= slowdown}` is a live
 * value. `\$` is a dollar sign. Nothing in a text ever becomes HTML but a formula, which KaTeX escapes.
 */
export type Piece =
  | { readonly kind: 'plain' | 'formula' | 'display' | 'net'; readonly text: string }
  | { readonly kind: 'term'; readonly text: string; readonly term: string }
  | { readonly kind: 'bold'; readonly pieces: readonly Piece[] };

const MARK = /(\{\{.+?\}\}|(?<!\\)\$\$[^$]+\$\$|(?<!\\)\$[^$]+\$|\*\*.+?\*\*|\[\[.+?\]\])/s;
const TYPESET = /((?<!\\)\$\$[^$]+\$\$|(?<!\\)\$[^$]+\$)/;
const LIVE_VALUE = /\{=([^{}]*)\}/;

export function paragraphsOf(text: string): Piece[][] {
  return text
    .trim()
    .split(/\n\s*\n/)
    .map(piecesOf);
}

export function piecesOf(text: string): Piece[] {
  // Splitting on a group puts the marks at the odd places.
  return text
    .split(MARK)
    .map((part, k) => (k % 2 ? marked(part) : { kind: 'plain', text: part.replaceAll('\\$', '$') }));
}

function marked(part: string): Piece {
  const text = part.slice(2, -2);
  if (part.startsWith('{{')) return { kind: 'net', text };
  if (part.startsWith('$$')) return { kind: 'display', text };
  if (part.startsWith('$')) return { kind: 'formula', text: part.slice(1, -1) };
  if (part.startsWith('**')) return { kind: 'bold', pieces: piecesOf(text) };
  const [term, shown = term] = text.split('|');
  return { kind: 'term', term, text: shown };
}

export function liveValuesIn(text: string): string[] {
  return text.split(LIVE_VALUE).filter((_, k) => k % 2);
}

/** To stand until the engine has answered. */
export function withoutLiveValues(text: string): string {
  return text.replace(new RegExp(LIVE_VALUE, 'g'), '…');
}

/** The text with each live value written out, in order. */
export async function withLiveValues(text: string, write: (formula: string) => Promise<string>): Promise<string> {
  let result = '';
  for (const [k, stretch] of text.split(TYPESET).entries()) {
    for (const [j, part] of stretch.split(LIVE_VALUE).entries()) {
      result += j % 2 === 0 ? part : k % 2 ? asTex(await write(part)) : await write(part);
    }
  }
  return result;
}

function asTex(value: string): string {
  const text = value.replace(/[\\{}$^~]/g, '').replace(/[%_&#]/g, '\\$&');
  return `\\text{${text.replaceAll('−', '}{-}\\text{').replaceAll('µ', '}\\mu\\text{')}}`;
}
