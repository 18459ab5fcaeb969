import { ChevronDown } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button, Header, Menu as AriaMenu, MenuItem, MenuSection, MenuTrigger, Popover } from 'react-aria-components';
import './menu.css';

export function Menu({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactElement {
  return (
    <MenuTrigger>
      <Button className="button quiet">
        {label}
        <ChevronDown aria-hidden />
      </Button>
      <Popover className="popover" placement="bottom start" offset={4}>
        <AriaMenu className="menu">{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

export function MenuGroup({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactElement {
  return (
    <MenuSection>
      <Header className="menu-heading">{title}</Header>
      {children}
    </MenuSection>
  );
}

interface ItemProps {
  readonly children: string;
  readonly onAction: () => void;
  readonly disabled?: boolean;
}

export function Item({ children, onAction, disabled }: ItemProps): ReactElement {
  return (
    <MenuItem className="menu-item" onAction={onAction} isDisabled={disabled}>
      {children}
    </MenuItem>
  );
}
