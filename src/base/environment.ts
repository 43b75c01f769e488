/** The variables of a process. Only an entrance reads its own, and hands them on. */
export type Environment = Readonly<Record<string, string | undefined>>;
