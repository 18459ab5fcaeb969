import type { ReactElement } from 'react';
import { Menu } from '../kit/controls/Menu';

export function ViewsMenu(): ReactElement {
  return <Menu label="Views" groups={async () => (await import('./view-items')).viewGroups()} />;
}
