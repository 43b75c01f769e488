/** Whether a text is a day of the calendar, as YYYY-MM-DD. Such texts sort as their days do. */
export function isIsoDate(text: string): boolean {
  return (
    /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && isoDate(new Date(text)) === text
  );
}

/** The day in UTC, which is the same on every machine. */
export function isoDate(date: Date): string {
  return date.toISOString().slice(0, 10);
}
