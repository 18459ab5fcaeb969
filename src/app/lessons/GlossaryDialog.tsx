import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Dialog } from '../kit/controls/Dialog';
import { Phrase } from './Prose';
import { GLOSSARY } from './glossary';
import './glossary.css';

interface GlossaryProps {
  /** The term to open at. */
  readonly subject?: string;
  readonly onClose: () => void;
}

export default function GlossaryDialog({ subject, onClose }: GlossaryProps): ReactElement {
  const [filter, setFilter] = useState('');
  const list = useRef<HTMLDListElement>(null);
  useEffect(
    () => void list.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'center' }),
    [subject],
  );
  const entries = Object.entries(GLOSSARY)
    .filter((entry) => entry.join(' ').toLowerCase().includes(filter.trim().toLowerCase()))
    .sort(([a], [b]) => a.localeCompare(b, 'en'));
  return (
    <Dialog title="Glossary" onClose={onClose}>
      <input
        className="text-input glossary-filter"
        type="search"
        aria-label="Find a word"
        placeholder="Find a word"
        value={filter}
        onChange={({ target }) => setFilter(target.value)}
      />
      {entries.length === 0 && <p>No entry contains “{filter}”.</p>}
      <dl ref={list} className="glossary" tabIndex={0}>
        {entries.map(([term, meaning]) => (
          <div key={term} aria-current={term === subject}>
            <dt>{term}</dt>
            <dd>
              {/* Every term is in this list already. */}
              <Phrase text={meaning.replace(/\[\[(?:[^|\]]*\|)?(.+?)\]\]/g, '$1')} />
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
