/** What the engine offers, as plain data, so that the page's menus need none of its code. */
import { WINDOW_MODELS } from '../engine/timing/models/models';
import type { WindowModel } from '../engine/timing/window-model';

export interface Catalogue {
  readonly windowModels: readonly Pick<WindowModel, 'id' | 'title' | 'summary'>[];
}

export function catalogue(): Catalogue {
  return { windowModels: WINDOW_MODELS.map(({ id, title, summary }) => ({ id, title, summary })) };
}
