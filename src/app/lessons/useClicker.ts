import { useEffect, useEffectEvent } from 'react';
import { usePresenting } from '../state/sharing/modes';

/** These use the arrow keys themselves. */
const STEERED = 'input, textarea, select, [role=slider], [role=application], [role=tab], [role=grid], [role=listbox]';

/** In a presentation, the keys that clickers send step through the lesson. */
export function useClicker(back: () => void, forward: () => void): void {
  const presenting = usePresenting();
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    const { key, target, defaultPrevented, ctrlKey, metaKey, altKey, shiftKey } = event;
    const within = (selector: string): boolean => target instanceof Element && target.closest(selector) !== null;
    if (ctrlKey || metaKey || altKey || shiftKey || within('dialog, [role=dialog], [role=menu]')) return;
    const isPaging = key === 'PageDown' || key === 'PageUp';
    if (!isPaging && (!key.startsWith('Arrow') || defaultPrevented || within(STEERED))) return;
    event.preventDefault();
    // A focused slider would take Page Down for a large step.
    event.stopPropagation();
    if (/Down|Right/.test(key)) forward();
    else back();
  });
  useEffect(() => {
    if (!presenting) return;
    const early = (event: KeyboardEvent): void => (event.key.startsWith('Page') ? onKey(event) : undefined);
    const late = (event: KeyboardEvent): void => (event.key.startsWith('Arrow') ? onKey(event) : undefined);
    window.addEventListener('keydown', early, true);
    window.addEventListener('keydown', late);
    return () => {
      window.removeEventListener('keydown', early, true);
      window.removeEventListener('keydown', late);
    };
  }, [presenting]);
}
