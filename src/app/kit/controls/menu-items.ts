export interface MenuItem {
  readonly label: string;
  /** A line under the label. */
  readonly hint?: string;
  readonly run: () => void;
  /** It works, but is a detour. */
  readonly muted?: boolean;
  readonly disabled?: boolean;
}

export interface MenuGroup {
  readonly title?: string;
  readonly items: readonly MenuItem[];
}
