// Dates in the extended format of ISO 8601, and in the variants of it that databases print.

/**
 * Its groups are the day, the time and the zone. `Date` reads much else too, such as `'room 1'`.
 */
const DATE_TEXT = /^((?:\d{4}|[+-]\d{6})(?:-\d\d){0,2})(?:[T ](\d[\d:.,]+)([+-][\d:]+)?)?(Z)?$/;

export interface DateReading {
  date: Date;
  /** Whether every database reads the text as this very instant, whatever its time zone. */
  isExact: boolean;
}

/** `9:5:00,5` gives `09:05:00.5`, and `+1` gives `+01:00`. */
function standardClock(clock: string): string {
  return clock
    .replace(',', '.')
    .replace(/\.?\d+/g, (digits) => digits.padStart(2, '0'))
    .replace(/[+-]\d\d$/, '$&:00');
}

export function readDate(value: unknown): DateReading | undefined {
  const parts = typeof value === 'string' && DATE_TEXT.exec(value.trim().toUpperCase());
  if (!parts) return undefined;
  const [, day = '', time, offset = '', utc = ''] = parts;
  // `Date` guesses at anything but its own format, and then takes the year 0049 for 2049.
  const clock = time ? standardClock(time + offset + utc) : '00:00Z';
  const date = new Date(`${day}T${clock}`);
  if (Number.isNaN(Number(date))) return undefined;
  // `Date` turns 30 February into a day in March, and drops what is less than a millisecond.
  const isRealDay = new Date(day).getUTCDate() === Number(day.slice(-2));
  return { date, isExact: !!(offset || utc) && isRealDay && !/\.\d{3}0*[1-9]/.test(clock) };
}
