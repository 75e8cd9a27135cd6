export const EXIT = { complete: 0, fault: 1, badInput: 2, partial: 3, infeasible: 4 } as const;
