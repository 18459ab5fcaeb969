import { useId, type ReactElement } from 'react';
import { TOPIC_TITLES } from '../../../engine/circuit/topics';
import { EMPTY_CANVAS, EXAMPLE_GROUPS } from '../../../examples/examples';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import { Dialog } from '../../kit/controls/Dialog';
import { Button } from '../../kit/controls/controls';
import { load } from '../../state/workspace';
import { Picture } from './Picture';
import './gallery.css';

interface Card {
  readonly title: string;
  readonly description: string;
  readonly saved: SavedScenario;
}

const BLANK: Card = {
  title: 'Blank drawing',
  description: 'Drag along a track to draw a wire, and then another beside it.',
  saved: EMPTY_CANVAS,
};

const SHELVES = EXAMPLE_GROUPS.map(({ topic, examples }, k) => ({
  title: TOPIC_TITLES[topic],
  cards: [...(k === 0 ? [BLANK] : []), ...examples.map(({ saved }) => ({ ...saved.scenario, saved }))],
}));

export default function GalleryDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const id = useId();
  const open = ({ saved }: Card): void => {
    // Closed by the browser, which hands the focus back.
    document.getElementById(`${id}-0`)?.closest('dialog')?.close();
    load(saved);
  };
  return (
    <Dialog title="Examples" onClose={onClose}>
      <nav className="gallery-topics" aria-label="Topics">
        {SHELVES.map(({ title }, k) => (
          <Button key={title} onClick={() => document.getElementById(`${id}-${k}`)?.scrollIntoView()}>
            {title}
          </Button>
        ))}
        <span className="hint">Each picture shows the wires, and below them when the inputs may switch.</span>
      </nav>
      <div className="gallery">
        {SHELVES.map(({ title, cards }, k) => (
          <section key={title} id={`${id}-${k}`}>
            <h3>{title}</h3>
            <ul>
              {cards.map((card) => (
                <GalleryCard key={card.title} card={card} open={() => open(card)} />
              ))}
            </ul>
          </section>
        ))}
      </div>
    </Dialog>
  );
}

function GalleryCard({ card, open }: { readonly card: Card; readonly open: () => void }): ReactElement {
  return (
    <li>
      <button type="button" className="gallery-card" aria-label={card.title} title={card.description} onClick={open}>
        <Picture saved={card.saved} />
        <strong>{card.title}</strong>
        <span>{card.description}</span>
      </button>
    </li>
  );
}
