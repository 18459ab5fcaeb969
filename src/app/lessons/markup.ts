/** Reads the lessons' markup into pieces. Nothing in a text ever becomes HTML but a formula, which KaTeX escapes. */
export type Piece =
  | { readonly kind: 'plain' | 'formula' | 'display' | 'net'; readonly text: string }
  | { readonly kind: 'term'; readonly text: string; readonly term: string }
  | { readonly kind: 'bold'; readonly pieces: readonly Piece[] };

const MARK = /(\{\{.+?\}\}|\$\$[^$]+\$\$|\$[^$]+\$|\*\*.+?\*\*|\[\[.+?\]\])/s;

export function paragraphsOf(text: string): Piece[][] {
  return text
    .trim()
    .split(/\n\s*\n/)
    .map(piecesOf);
}

export function piecesOf(text: string): Piece[] {
  // Splitting on a group puts the marks at the odd places.
  return text.split(MARK).map((part, k) => (k % 2 ? marked(part) : { kind: 'plain', text: part }));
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
