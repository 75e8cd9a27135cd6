import { useEffect, useState, type ReactNode } from "react";
import { Dialog as Content, Heading } from "react-aria-components/Dialog";
import { Modal, ModalOverlay } from "react-aria-components/Modal";
import styles from "./overlay.module.css";

/** It is open while mounted. It holds the focus, closes on Escape, and then gives the focus back. */
export function Dialog(props: { title: string; onClose: () => void; children: ReactNode }): ReactNode {
  useFallbackFocus();
  return (
    <ModalOverlay isOpen onOpenChange={props.onClose} className={styles.backdrop}>
      <Modal className={styles.dialog}>
        <Content className="stack">
          <Heading slot="title">{props.title}</Heading>
          {props.children}
        </Content>
      </Modal>
    </ModalOverlay>
  );
}

/** A dialog may delete the row that opened it. The focus then goes to what held that row, not to the top of the page. */
function useFallbackFocus(): void {
  const [opener] = useState(() => document.activeElement);
  useEffect(() => {
    const places = [opener?.closest("section"), document.querySelector("main")];
    return () =>
      void requestAnimationFrame(() => {
        const place = places.find((each) => each?.isConnected);
        if (opener?.isConnected || document.activeElement !== document.body || !place) return;
        place.tabIndex = -1;
        place.focus({ preventScroll: true });
      });
  }, [opener]);
}
