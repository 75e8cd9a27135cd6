import type { ReactNode } from "react";
import { ImportForm } from "./_components/library/import-form";
import { SweepList } from "./_components/library/sweep-list";
import { Welcome } from "./_components/library/welcome";

export default function StartPage(): ReactNode {
  return (
    <div className="stack narrow">
      <Welcome />
      <ImportForm />
      <SweepList title="Recent sweeps" pageSize={6} />
    </div>
  );
}
