/** The most severe first. */
export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** The most lenient first. */
export const GATES = ['introduced', 'changed', 'all'] as const;
