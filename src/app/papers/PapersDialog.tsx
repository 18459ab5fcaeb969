import { useEffect, useRef, type ReactElement } from 'react';
import { TOPIC_TITLES } from '../../engine/circuit/topics';
import { PAPERS } from '../../formats/papers/papers';
import { PaperLink } from '../kit/PaperLink';
import { Dialog } from '../kit/controls/Dialog';
import { PaperCard } from './PaperCard';
import { closePapers } from './leave';
import './papers.css';

const IDS = Object.keys(PAPERS);
const TOPICS = [...new Set(IDS.map((id) => PAPERS[id].topic))];

export default function PapersDialog({ id }: { readonly id: string }): ReactElement {
  const known = IDS.includes(id);
  const body = useRef<HTMLDivElement>(null);
  // The link that led here is gone, and the reader starts again from the top.
  useEffect(() => body.current?.focus(), [id]);
  return (
    <Dialog title={known ? PAPERS[id].title : 'The papers'} onClose={closePapers}>
      <div className="papers" key={id} ref={body} tabIndex={0} role="document" aria-label={known ? 'Card' : 'Papers'}>
        {known ? <PaperCard id={id} /> : <PaperList unknown={id} />}
      </div>
      {known && <Neighbours at={IDS.indexOf(id)} />}
    </Dialog>
  );
}

function PaperList({ unknown }: { readonly unknown: string }): ReactElement {
  return (
    <>
      {unknown !== '' && (
        <p role="alert" className="paper-problem">
          There is no paper "{unknown}". Choose one below.
        </p>
      )}
      <p className="paper-soft">
        Each card rebuilds the paper’s experiment, sets its results beside ours, and shows a circuit on which it fails.
      </p>
      <div className="paper-list">
        {TOPICS.map((topic) => (
          <section key={topic}>
            <h3>{TOPIC_TITLES[topic]}</h3>
            <ul>
              {IDS.filter((id) => PAPERS[id].topic === topic).map((id) => (
                <li key={id}>
                  <PaperLink id={id}>
                    <b>{PAPERS[id].name}</b> <cite>{PAPERS[id].title}</cite>
                  </PaperLink>
                </li>
              ))}
            </ul>
          </section>
        ))}
      </div>
    </>
  );
}

function Neighbours({ at }: { readonly at: number }): ReactElement {
  const [before, after] = [IDS[(at + IDS.length - 1) % IDS.length], IDS[(at + 1) % IDS.length]];
  return (
    <nav className="paper-neighbours" aria-label="Other papers">
      <PaperLink id={before}>← {PAPERS[before].name}</PaperLink>
      <PaperLink>All papers</PaperLink>
      <PaperLink id={after}>{PAPERS[after].name} →</PaperLink>
    </nav>
  );
}
