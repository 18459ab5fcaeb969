/** The ways into the papers. The first screen imports this, so it fetches all else on demand. */
import type { MenuItem } from '../kit/controls/menu-items';
import { openPaper } from '../state/paper';

export { openPaper };

export async function paperMenu(): Promise<MenuItem[]> {
  const { PAPERS } = await import('../../formats/papers/papers');
  return Object.entries(PAPERS).map(([id, { name, title }]) => ({
    label: name,
    hint: title,
    run: () => openPaper(id),
  }));
}
