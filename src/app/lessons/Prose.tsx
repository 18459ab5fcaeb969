import katex from 'katex';
import 'katex/dist/katex.min.css';
import { memo, type ReactElement, type ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { hoverHandlers } from '../state/hover';
import { useResults } from '../state/results';
import { NetName } from '../kit/controls/NetName';
import { GLOSSARY } from './glossary';
import { paragraphsOf, piecesOf, type Piece } from '../../formats/lesson/markup';

export function Prose({ text }: { readonly text: string }): ReactNode {
  return paragraphsOf(text).map((pieces, k) => <p key={k}>{drawPieces(pieces)}</p>);
}

/** One line of markup, with no paragraph around it. */
export function Phrase({ text }: { readonly text: string }): ReactNode {
  return drawPieces(piecesOf(text));
}

/** A line may break after a button or a box, so these take the punctuation that follows them along. */
function drawPieces(pieces: readonly Piece[]): ReactNode {
  const stops = pieces.map(({ kind }, k) => {
    const next = pieces.at(k + 1);
    return (kind === 'term' || kind === 'net') && next?.kind === 'plain'
      ? (/^[.,:;?!)]+/.exec(next.text)?.[0] ?? '')
      : '';
  });
  return pieces.map((piece, k) => {
    if (piece.kind === 'plain') return drawPiece({ ...piece, text: piece.text.slice(stops[k - 1]?.length) }, k);
    if (!stops[k]) return drawPiece(piece, k);
    return (
      <span key={k} className="lesson-unbroken">
        {drawPiece(piece, k)}
        {stops[k]}
      </span>
    );
  });
}

function drawPiece(piece: Piece, key: number): ReactNode {
  switch (piece.kind) {
    case 'plain':
      // A number stays on the same line as its unit.
      return piece.text.replace(/(\d) (?=(?:[pn]s|[fp]F|m?V|k?Ω|µm)(?![a-z]))/g, '$1\u00a0');
    case 'bold':
      return <strong key={key}>{drawPieces(piece.pieces)}</strong>;
    case 'net':
      return <Net key={key} name={piece.text} />;
    case 'term':
      return <Term key={key} term={piece.term} shown={piece.text} />;
    default:
      return <Formula key={key} tex={piece.text} displayMode={piece.kind === 'display'} />;
  }
}

const Formula = memo(function Formula({ tex, displayMode }: { readonly tex: string; readonly displayMode: boolean }) {
  const html = katex.renderToString(tex, { displayMode, throwOnError: false });
  return <span dangerouslySetInnerHTML={{ __html: html }} />;
});

function Net({ name }: { readonly name: string }): ReactElement {
  const colour = useResults((state) => state.exploration?.nets.find((net) => net.name === name)?.colour ?? -1);
  return (
    <span {...hoverHandlers(name)}>
      <NetName name={name} colour={colour} />
    </span>
  );
}

function Term({ term, shown }: { readonly term: string; readonly shown: string }): ReactNode {
  if (!Object.hasOwn(GLOSSARY, term)) return shown;
  return (
    <DialogTrigger>
      <Button className="plain-button lesson-term">{shown}</Button>
      <Popover className="popover lesson-meaning" offset={4}>
        <Dialog aria-label={term}>
          <b>{term}</b>
          <Prose text={GLOSSARY[term]} />
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
