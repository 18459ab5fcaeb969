import { Cpu, GraduationCap, PencilLine, X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button, IconButton } from '../../kit/controls/controls';
import { useTeaching } from '../../lessons/entries';
import { attempt, TAB_KEY } from '../../state/keeping/snapshot';
import { addressOpener } from '../../state/open';
import { usePresenting } from '../../state/sharing/modes';
import { useLoadCount } from '../../state/workspace';
import { openDialog } from '../dialogs';
import { startDrawing, startLearning } from './ways-in';
import './welcome.css';

const DISMISSED_KEY = 'crosstalk-explorer:welcomed';

const WAYS = [
  { title: 'Learn', hint: 'from the first lesson', icon: <GraduationCap />, go: startLearning },
  { title: 'Draw', hint: 'on a blank canvas', icon: <PencilLine />, go: startDrawing },
  { title: 'Open a design', hint: 'Verilog, Liberty, SPEF', icon: <Cpu />, go: () => openDialog('design') },
];

/** Known before anything is loaded, so that the strip never shows for a moment and then shifts the plots. */
function isNewcomer(): boolean {
  const isSent = addressOpener() !== null || location.hash !== '' || new URLSearchParams(location.search).has('lesson');
  return !isSent && !attempt(() => localStorage.getItem(DISMISSED_KEY) ?? sessionStorage.getItem(TAB_KEY));
}

/** The three ways in, on a line of their own above the live example. They go when another document opens. */
export function Welcome(): ReactElement | null {
  const [wanted, setWanted] = useState(isNewcomer);
  const hasMovedOn = useLoadCount((count) => count > 0);
  const presenting = usePresenting();
  const teaching = useTeaching();
  if (!wanted || hasMovedOn || presenting || teaching) return null;
  const dismiss = (): void => {
    setWanted(false);
    attempt(() => localStorage.setItem(DISMISSED_KEY, 'true'));
  };
  return (
    <nav className="welcome" aria-label="Ways in">
      <p>
        <strong>A switching wire delays its neighbours.</strong> Drag one below, or:
      </p>
      <div className="welcome-ways">
        {WAYS.map(({ title, hint, icon, go }) => (
          <Button key={title} icon={icon} onClick={go}>
            <strong>{title}</strong> <span>{hint}</span>
          </Button>
        ))}
      </div>
      <IconButton label="Hide the ways in" icon={<X />} onClick={dismiss} />
    </nav>
  );
}
