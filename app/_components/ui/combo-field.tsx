import type { ReactNode } from "react";
import { ComboBox, Input, Label, ListBox, ListBoxItem, Popover } from "react-aria-components/ComboBox";
import type { Option } from "./field";
import styles from "./overlay.module.css";
import ui from "./ui.module.css";

interface Props {
  label: string;
  placeholder?: string;
  text: string;
  onType: (text: string) => void;
  /** What the text finds. The caller searches, and keeps the list short. */
  found: Option[];
  value: string | null;
  /** Gets null if the field is left, or Enter is pressed, with no option marked. */
  onChoose: (value: string | null) => void;
}

/** A text field with a list of what it finds. */
export function ComboField({ label, placeholder, text, onType, found, value, onChoose }: Props): ReactNode {
  return (
    <ComboBox
      className={ui.field}
      items={found}
      inputValue={text}
      onInputChange={onType}
      value={value}
      onChange={(key) => onChoose(key === null ? null : String(key))}
      allowsCustomValue
      allowsEmptyCollection
    >
      <Label>{label}</Label>
      <Input placeholder={placeholder} />
      <Popover className={`${styles.popover} ${styles.found}`}>
        <ListBox<Option> renderEmptyState={() => <p className="hint">Nothing matches.</p>}>
          {(option) => <ListBoxItem id={option.value}>{option.label}</ListBoxItem>}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
