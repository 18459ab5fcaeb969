import { Copy } from 'lucide-react';
import { useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from './controls';
import './share.css';

interface CopyableProps {
  readonly label: string;
  readonly action: string;
  readonly text: string;
  readonly children: ReactNode;
}

/** A link or a piece of code to hand on, within a `.share` dialog. */
export function Copyable({ label, action, text, children }: CopyableProps): ReactElement {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState({ text: '', message: '' });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, message: 'Copied.' });
    } catch {
      field.current?.focus();
      field.current?.select();
      setOutcome({ text, message: 'The browser refused. The text is selected: press Ctrl+C or ⌘C.' });
    }
  };
  return (
    <section>
      <label htmlFor={id}>{label}</label>
      {children}
      <textarea id={id} ref={field} readOnly rows={2} value={text} onFocus={({ target }) => target.select()} />
      <div className="share-actions">
        <Button icon={<Copy />} onClick={() => void copy()}>
          {action}
        </Button>
        <span role="status">{outcome.text === text && outcome.message}</span>
      </div>
    </section>
  );
}
