import { Presentation } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../ui/controls';
import { setPresenting, usePresenting } from './modes';

export function PresentButton(): ReactElement {
  const presenting = usePresenting();
  return (
    <IconButton
      label="Presentation mode"
      icon={<Presentation />}
      aria-pressed={presenting}
      onClick={() => setPresenting(!presenting)}
    />
  );
}
