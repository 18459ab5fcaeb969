import { SHORTCUTS, type Shortcut } from '../../views/circuit/canvas/shortcuts';

interface ShortcutGroup {
  readonly title: string;
  readonly shortcuts: readonly Pick<Shortcut, 'label' | 'keys'>[];
}

export const SHORTCUT_GROUPS: readonly ShortcutGroup[] = [
  {
    title: 'Anywhere',
    shortcuts: [
      { label: 'Search for anything', keys: ['Ctrl+K'] },
      { label: 'Show this list', keys: ['?'] },
      { label: 'Undo', keys: ['Ctrl+Z'] },
      { label: 'Redo', keys: ['Ctrl+Shift+Z', 'Ctrl+Y'] },
      { label: 'Next or previous control', keys: ['Tab', 'Shift+Tab'] },
      { label: 'Change tab, or move a divider', keys: ['ArrowLeft', 'ArrowRight'] },
      { label: 'Close a menu or dialog', keys: ['Escape'] },
    ],
  },
  {
    title: 'On a window or a marker',
    shortcuts: [
      { label: 'Earlier or later', keys: ['ArrowLeft', 'ArrowRight'] },
      { label: 'Ten steps at once', keys: ['PageDown', 'PageUp'] },
      { label: 'To either end', keys: ['Home', 'End'] },
    ],
  },
  {
    title: 'Dragging in the drawing',
    shortcuts: [
      { label: 'Pan (or use two fingers)', keys: ['Space+drag'] },
      { label: 'Zoom (or pinch)', keys: ['Ctrl+wheel'] },
      { label: 'Select several wires', keys: ['Shift+drag'] },
      { label: 'Move without snapping', keys: ['Alt+drag'] },
    ],
  },
  { title: 'In the drawing', shortcuts: Object.values(SHORTCUTS) },
];
