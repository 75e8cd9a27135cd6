"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import styles from "./ui.module.css";

const SECTIONS = [
  { href: "/networks", label: "Networks" },
  { href: "/sweeps", label: "Sweeps" },
  { href: "/compare", label: "Compare" },
];

/** The frame round every page. */
export function Shell({ signedIn, children }: { signedIn: boolean; children: ReactNode }): ReactNode {
  const path = usePathname();
  return (
    <>
      <header className={styles.bar}>
        <nav aria-label="Main">
          <Link href="/" className={styles.brand}>
            treefront
          </Link>
          {SECTIONS.map(({ href, label }) => (
            <Link key={href} href={href} aria-current={path.startsWith(href) ? "true" : undefined}>
              {label}
            </Link>
          ))}
          {signedIn && (
            <a href="/sign-out" className={styles.signOut}>
              Sign out
            </a>
          )}
        </nav>
      </header>
      <main className={styles.main}>{children}</main>
    </>
  );
}
