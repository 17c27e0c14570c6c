/** Times are written `"09:00"`. */
export interface PeriodTimes {
  start?: string;
  end?: string;
}

/** A stretch of teaching, both ends included. Dates are written `"2027-04-08"`. */
export interface TermDates {
  /** One of the problem's `terms`; left out where it has none. */
  term?: string;
  start?: string;
  end?: string;
  /** Every other week. Week 1 is the one, Monday to Sunday, that holds `start`. */
  weeks?: "odd" | "even";
}

/** Days without classes: `start` alone, or up to and including `end`. */
export interface Holiday {
  name?: string;
  start?: string;
  end?: string;
}

/** A date that has the classes of the problem's `day`, counted from 0, instead of its own. */
export interface MakeUpDay {
  date?: string;
  day: number;
}

/** The clock times and dates behind the week. Any part may be missing until an iCalendar file is written. */
export interface Calendar {
  /** An IANA name, such as `"Asia/Tokyo"`. */
  timeZone?: string;
  /** For each of the problem's days, 1 (Monday) to 7. Needed only where the labels do not say. */
  weekdays?: number[];
  /** In the order of the problem's periods. */
  periods?: PeriodTimes[];
  /** A term may have several entries. */
  terms?: TermDates[];
  holidays?: Holiday[];
  makeUpDays?: MakeUpDay[];
}
