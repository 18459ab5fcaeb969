import type { ReactElement } from 'react';
import { Menu } from '../kit/controls/Menu';
import { lessonMenu } from './entries';

export function LessonsMenu(): ReactElement {
  return <Menu label="Lessons" groups={lessonMenu} />;
}
