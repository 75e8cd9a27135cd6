import type { ReactNode } from "react";
import { Dialog as Content, Heading } from "react-aria-components/Dialog";
import { Modal, ModalOverlay } from "react-aria-components/Modal";
import styles from "./overlay.module.css";

/** It is open while mounted. It holds the focus, closes on Escape, and then gives the focus back. */
export function Dialog(props: { title: string; onClose: () => void; children: ReactNode }): ReactNode {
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
