import ICAL from 'ical.js';

/** How many dates are tried for one repeating event, enough for every day of 50 years, and for a whole calendar. */
const MAX_EVENT_STEPS = 20_000;
const MAX_STEPS = 200_000;
const DAY_MS = 86_400_000;

export interface Occurrence {
  /** The event, or what replaces it on this date. */
  details: ICAL.Component;
  start?: string;
  end?: string;
}

/** Says when the events of one calendar take place. */
export class Schedule {
  private readonly clock?: Intl.DateTimeFormat;
  private readonly today: string;
  private steps = 0;

  /** Times that are given in UTC are written for `timeZone`, the calendar's own. */
  constructor(timeZone: string, now: Date) {
    try {
      // Swedish writes 2026-03-14 10:00.
      if (timeZone) this.clock = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
    } catch {
      // A zone that is unknown leaves those times in UTC.
    }
    this.today = ICAL.Time.fromJSDate(now).toString().slice(0, 10);
  }

  /** The first date that is not over, or else the last. `changes` replace single dates of a repeating event. */
  next(event: ICAL.Component, changes: ICAL.Component[], isShown: (change: ICAL.Component) => boolean): Occurrence {
    const first = new ICAL.Event(event, { exceptions: [] });
    if (!first.startDate) return { details: event };
    if (!first.isRecurring()) return this.occurrence(first);

    const changed = changes.map((change) => new ICAL.Event(change, { exceptions: [] }));
    const replaced = new Set(changed.map(({ recurrenceId }) => recurrenceId.toUnixTime()));
    // A day to spare on each side covers any time zone.
    const earliest = new Date(Date.parse(this.today) - first.duration.toSeconds() * 1000 - DAY_MS).toISOString();
    const latest = new Date(Date.parse(this.today) + DAY_MS).toISOString();
    const starts: ICAL.Time[] = [];
    this.limitSteps(event);
    const dates = first.iterator();
    for (let next: ICAL.Time | ICAL.Period; (next = dates.next());) {
      const date = next instanceof ICAL.Period ? next.start : next;
      if (replaced.size && replaced.has(date.toUnixTime())) continue;
      // Of the dates that are surely over, only the last can be wanted.
      if (date.toString() < earliest) starts.length = 0;
      starts.push(date.clone());
      if (date.toString() > latest) break;
    }

    const all = [
      ...starts.map((start) => this.occurrence(first, start)),
      ...changed.filter(({ component }) => isShown(component)).map((change) => this.occurrence(change)),
    ].sort((a, b) => a.start!.localeCompare(b.start!));
    return all.find(({ start, end }) => (end ?? start!) >= this.today) ?? all.at(-1) ?? { details: event };
  }

  /** The library would look for ever for the next 30th of February, so each date that it tries is counted. */
  private limitSteps(event: ICAL.Component): void {
    const limit = Math.min(this.steps + MAX_EVENT_STEPS, MAX_STEPS);
    const step = (): void => {
      if (++this.steps > limit) throw new RangeError('The event repeats too often, or never.');
    };
    class CountingIterator extends ICAL.RecurIterator {
      override check_contracting_rules(): boolean {
        step();
        return super.check_contracting_rules();
      }
    }
    for (const property of event.getAllProperties('rrule')) {
      const rule = property.getFirstValue() as ICAL.Recur;
      rule.iterator = (dtstart) => new CountingIterator({ rule, dtstart });
    }
  }

  private occurrence(event: ICAL.Event, start = event.startDate): Occurrence {
    const isMoved = start.compare(event.startDate) !== 0;
    const end = (isMoved ? start : event.endDate).clone();
    if (isMoved) end.addDuration(event.duration);
    // The end of a whole day is given as the day after.
    if (end.isDate) end.adjust(-1, 0, 0, 0);
    return {
      details: event.component,
      start: this.written(start),
      end: end.compare(start) > 0 ? this.written(end) : undefined,
    };
  }

  /** As the clock reads where the event is: `2026-03-14` or `2026-03-14 10:00`. */
  private written(time: ICAL.Time): string {
    const text = time.toString();
    const wall = text.slice(0, 16).replace('T', ' ');
    return text.endsWith('Z') ? (this.clock?.format(time.toJSDate()) ?? `${wall} UTC`) : wall;
  }
}
