import type { KeyboardEvent, ReactNode } from "react";
import { ComboBox, Input, Label, ListBox, ListBoxItem, Popover, Text } from "react-aria-components/ComboBox";
import type { Option } from "./field";
import styles from "./overlay.module.css";
import ui from "./ui.module.css";

interface Props {
  label: string;
  placeholder?: string;
  text: string;
  onType: (text: string) => void;
  /** What the text finds, while it is a search. The caller searches, and keeps the list short. */
  found: Option[] | undefined;
  /** Stands under the list. */
  footer?: string;
  /** Stands under the field, and keeps its form from being sent. */
  fault?: string;
  onChoose: (value: string) => void;
  /** The field is left, or Enter is pressed, with no option marked. */
  onLeave: () => void;
}

/** A text field with a list of what it finds. */
export function ComboField(props: Props): ReactNode {
  const { label, placeholder, text, onType, found, footer, fault, onChoose, onLeave } = props;
  function enter(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== "Enter") return;
    // It must not send the form.
    event.preventDefault();
    if (!event.currentTarget.getAttribute("aria-activedescendant")) onLeave();
  }
  return (
    <ComboBox
      className={ui.field}
      items={found ?? []}
      inputValue={text}
      onInputChange={onType}
      value={null}
      onChange={(key) => key !== null && onChoose(String(key))}
      onBlur={onLeave}
      validate={() => fault}
      allowsCustomValue
      allowsEmptyCollection={found !== undefined}
    >
      <Label>{label}</Label>
      <Input placeholder={placeholder} onKeyDown={enter} onFocus={({ target }) => target.select()} />
      {fault && (
        <Text slot="description" className={styles.fault}>
          {fault}
        </Text>
      )}
      <Popover className={`${styles.popover} ${styles.found}`}>
        <ListBox<Option> renderEmptyState={() => <p className="hint">Nothing matches.</p>}>
          {(option) => <ListBoxItem id={option.value}>{option.label}</ListBoxItem>}
        </ListBox>
        {footer && <p className="hint">{footer}</p>}
      </Popover>
    </ComboBox>
  );
}
