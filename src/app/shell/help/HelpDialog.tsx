import type { ReactElement } from 'react';
import { Dialog } from '../../kit/controls/Dialog';
import { Button, Segmented } from '../../kit/controls/controls';
import { openDialog } from '../dialogs';
import { APPEARANCES, chooseAppearance, useAppearance } from './appearance';
import { keyCap } from './key-cap';
import { SHORTCUT_GROUPS } from './shortcut-groups';
import './help.css';

const MANUAL_PAGES = [
  ['teaching', 'Teaching'],
  ['designing', 'Checking a design'],
  ['demonstrating', 'Demonstrating'],
  ['contents', 'All pages'],
] as const;

export default function HelpDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const appearance = useAppearance();
  return (
    <Dialog title="Help" onClose={onClose}>
      <nav className="help-row" aria-label="Manual">
        <h3>Manual</h3>
        {MANUAL_PAGES.map(([page, title]) => (
          <a key={page} href={`manual/${page}.html`} target="_blank">
            {title}
          </a>
        ))}
        <Button onClick={() => openDialog('glossary')}>Glossary</Button>
      </nav>
      <div className="help-row">
        <h3>Theme</h3>
        <Segmented label="Theme" value={appearance} options={APPEARANCES} onChange={chooseAppearance} />
        <span className="hint">Light reads best on a projector.</span>
      </div>
      <div className="help-groups">
        {SHORTCUT_GROUPS.map(({ title, shortcuts }) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {shortcuts.map(({ label, keys }) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{keyCap(key)}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
