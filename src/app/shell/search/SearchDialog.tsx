import { useCallback, useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { Dialog } from '../../kit/controls/Dialog';
import type { Found } from './find';
import { useMatches } from './useMatches';
import './search.css';

const STEPS: Readonly<Record<string, number | undefined>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

const keyOf = ({ kind, label }: Found): string => `${kind} ${label}`;

export function SearchDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const [marked, mark] = useState<string | null>(null);
  /** Enter came before the matches did. */
  const [entered, setEntered] = useState(false);
  const { found, complete, problem } = useMatches(typed);
  const at = Math.max(0, found.map(keyOf).indexOf(marked ?? ''));
  const active = found.at(at);
  const take = useCallback(
    ({ run }: Found): void => {
      // Any dialog under this one would cover what is about to be shown.
      for (const dialog of [...document.querySelectorAll('dialog')].reverse()) dialog.close();
      onClose();
      run();
    },
    [onClose],
  );
  useEffect(() => field.current?.focus(), []);
  useEffect(() => void document.getElementById(`${id}-${at}`)?.scrollIntoView({ block: 'nearest' }), [id, at, typed]);
  useEffect(() => {
    if (entered && complete && active && field.current?.closest('dialog')?.open) take(active);
  }, [entered, complete, active, take]);
  const handleKey = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (event.nativeEvent.isComposing || (step === undefined && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step === undefined) return active && (complete || marked) ? take(active) : setEntered(true);
    if (active) mark(keyOf(found[Math.max(0, Math.min(found.length - 1, at + step))]));
  };
  return (
    <Dialog title="Search" onClose={onClose}>
      <input
        ref={field}
        className="text-input search-field"
        role="combobox"
        aria-label="Search"
        aria-expanded={found.length > 0}
        aria-controls={id}
        aria-activedescendant={active && `${id}-${at}`}
        placeholder="A view, example, lesson, paper, term, net or command"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value);
          mark(null);
          setEntered(false);
        }}
        onKeyDown={handleKey}
      />
      <ul className="search-matches" id={id} role="listbox" aria-label="Matches" aria-busy={!complete}>
        {found.map((item, k) => (
          <li
            key={keyOf(item)}
            id={`${id}-${k}`}
            role="option"
            aria-selected={k === at}
            onPointerMove={({ pointerType, movementY }) => pointerType === 'mouse' && movementY && mark(keyOf(item))}
            onClick={() => take(item)}
          >
            <strong>{item.label}</strong> <small>{item.kind}</small> <span>{item.hint}</span>
          </li>
        ))}
      </ul>
      <p className="hint" role="status">
        {problem ?? (found.length > 0 ? '' : complete ? `Nothing matches “${typed}”.` : 'Searching…')}
      </p>
    </Dialog>
  );
}
