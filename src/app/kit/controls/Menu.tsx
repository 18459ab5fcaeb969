import { ChevronDown } from 'lucide-react';
import { lazy, Suspense, useRef, useState, type ReactElement } from 'react';
import { showProblem } from '../../state/messages';
import { messageOf } from '../../state/worker/client';
import { Button } from './controls';
import type { MenuGroup } from './menu-items';
import './menu.css';

interface MenuProps {
  readonly label: string;
  /** Called each time the menu opens. */
  readonly groups: () => readonly MenuGroup[] | Promise<readonly MenuGroup[]>;
}

// The popover's library is a fifth of the page's code, and the first screen can do without it.
const MenuPopover = lazy(() => import('./MenuPopover'));

export function Menu({ label, groups }: MenuProps): ReactElement {
  const trigger = useRef<HTMLButtonElement>(null);
  const [shown, show] = useState<readonly MenuGroup[] | null>(null);
  const open = (): Promise<void> =>
    Promise.resolve(groups()).then(show, (error: unknown) => showProblem(messageOf(error)));
  return (
    <>
      <Button
        ref={trigger}
        className="quiet"
        aria-haspopup="menu"
        aria-expanded={shown !== null}
        onClick={() => void open()}
        onKeyDown={({ key }) => key === 'ArrowDown' && void open()}
      >
        {label}
        <ChevronDown aria-hidden />
      </Button>
      <Suspense>
        {shown && <MenuPopover label={label} groups={shown} trigger={trigger} close={() => show(null)} />}
      </Suspense>
    </>
  );
}
