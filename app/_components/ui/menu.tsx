import type { ReactNode } from "react";
import { Button } from "react-aria-components/Button";
import {
  Header,
  Menu as List,
  MenuItem,
  MenuSection,
  MenuTrigger,
  Popover,
} from "react-aria-components/Menu";
import styles from "./overlay.module.css";

export interface MenuGroup {
  title: string;
  items: {
    text: string;
    /** What a screen reader says, since the text alone may recur in another group. */
    label: string;
    disabled?: boolean;
    action: () => void;
  }[];
  hint?: string;
}

/** A button with a menu, which opens wherever the window has room for it. */
export function Menu({ label, groups }: { label: string; groups: MenuGroup[] }): ReactNode {
  return (
    <MenuTrigger>
      <Button className={`button ${styles.opener}`}>{label}</Button>
      <Popover placement="bottom end" className={styles.popover}>
        <List className={styles.menu}>
          {groups.map(({ title, items, hint }) => (
            <MenuSection key={title}>
              <Header>
                <strong>{title}</strong>
                {hint && <p className="hint">{hint}</p>}
              </Header>
              {items.map(({ text, label, disabled, action }) => (
                <MenuItem key={text} aria-label={label} isDisabled={disabled} onAction={action}>
                  {text}
                </MenuItem>
              ))}
            </MenuSection>
          ))}
        </List>
      </Popover>
    </MenuTrigger>
  );
}
