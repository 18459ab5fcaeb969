import type { ReactElement, RefObject } from 'react';
import { Header, Menu, MenuItem, MenuSection, Popover } from 'react-aria-components';
import type { MenuGroup } from './Menu';

interface MenuPopoverProps {
  readonly label: string;
  readonly groups: readonly MenuGroup[];
  readonly trigger: RefObject<HTMLElement | null>;
  readonly close: () => void;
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
      <Menu className="menu" aria-label={label} autoFocus="first" shouldFocusWrap onClose={close}>
        {groups.map(({ title, items }, group) => (
          <MenuSection key={group} aria-label={title ?? label}>
            {title && <Header className="menu-heading">{title}</Header>}
            {items.map(({ label: text, run, disabled }, item) => (
              <MenuItem key={item} className="menu-item" onAction={run} isDisabled={disabled}>
                {text}
              </MenuItem>
            ))}
          </MenuSection>
        ))}
      </Menu>
    </Popover>
  );
}
