import type { ReactElement } from 'react';
import { Dialog } from '../kit/controls/Dialog';
import { PAPERS } from '../../formats/papers/papers';
import { Phrase } from './Prose';
import { GLOSSARY } from './glossary';

export function GlossaryDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const entries = Object.entries(GLOSSARY).sort(([a], [b]) => a.localeCompare(b, 'en'));
  return (
    <Dialog title="Glossary" onClose={onClose}>
      <dl className="lesson-glossary">
        {entries.map(([term, meaning]) => (
          <div key={term}>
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

export function Papers({ ids, open }: { readonly ids: readonly string[]; readonly open: boolean }): ReactElement {
  return (
    <details className="lesson-papers" open={open}>
      <summary>Papers behind this lesson</summary>
      <ul>
        {ids.map((id) => (
          <li key={id}>
            {PAPERS[id].authors}, <cite>{PAPERS[id].title}</cite>
          </li>
        ))}
      </ul>
    </details>
  );
}
