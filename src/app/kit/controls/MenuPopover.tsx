import type { CSSProperties, ReactElement, RefObject } from 'react';
import { Header, Menu, MenuItem, MenuSection, Popover, Text } from 'react-aria-components';
import type { MenuGroup } from './menu-items';

interface MenuPopoverProps {
  readonly label: string;
  readonly groups: readonly MenuGroup[];
  readonly trigger: RefObject<HTMLElement | null>;
  readonly close: () => void;
}

const COLUMN_REM = 19;
const ROWS_IN_COLUMN = 18;
const MOST_COLUMNS = 3;

/** A long menu spreads over columns, so that all of it is in sight on a small screen. */
function columnsOf(groups: readonly MenuGroup[]): CSSProperties | undefined {
  const rows =
    groups.length + groups.flatMap(({ items }) => items).reduce((sum, { hint }) => sum + (hint ? 1.5 : 1), 0);
  const count = Math.min(MOST_COLUMNS, Math.ceil(rows / ROWS_IN_COLUMN));
  return count > 1 ? { width: `${count * COLUMN_REM}rem`, columns: `${COLUMN_REM - 4}rem ${count}` } : undefined;
}

export default function MenuPopover({ label, groups, trigger, close }: MenuPopoverProps): ReactElement {
  return (
    <Popover
      className="popover"
      aria-label={label}
      placement="bottom start"
      offset={4}
      triggerRef={trigger}
      isOpen
      onOpenChange={close}
    >
      <Menu
        className="menu"
        style={columnsOf(groups)}
        aria-label={label}
        autoFocus="first"
        shouldFocusWrap
        onClose={close}
      >
        {groups.map(({ title, items }, group) => (
          <MenuSection key={group} aria-label={title ?? label}>
            {title && <Header className="menu-heading">{title}</Header>}
            {items.map(({ label: text, hint, run, muted, disabled }, item) => (
              <MenuItem
                key={item}
                className="menu-item"
                data-muted={muted}
                textValue={text}
                onAction={run}
                isDisabled={disabled}
              >
                <Text slot="label">{text}</Text>
                {hint && <Text slot="description">{hint}</Text>}
              </MenuItem>
            ))}
          </MenuSection>
        ))}
      </Menu>
    </Popover>
  );
}
