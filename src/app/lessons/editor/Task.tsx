import { Trash2 } from 'lucide-react';
import { type ReactElement, type ReactNode } from 'react';
import { IconButton } from '../../kit/controls/controls';

export function Task({
  title,
  onRemove,
  children,
}: {
  readonly title: string;
  readonly onRemove: () => void;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <div className="lesson-card editor-task" role="group" aria-label={title}>
      <header>
        <h4>{title}</h4>
        <IconButton label={`Remove the ${title.toLowerCase()}`} icon={<Trash2 />} onClick={onRemove} />
      </header>
      {children}
    </div>
  );
}
