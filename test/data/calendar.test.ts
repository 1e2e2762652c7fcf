// The calendars are model-written.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { calendarRecords } from '../../src/data/calendar.js';
import { parseRecords } from '../../src/data/index.js';
import { readBytes } from '../../src/data/read-source.js';
import { utf8 } from './support.js';

/** A Wednesday. */
const NOW = new Date(2026, 2, 11, 12);
const event = (...lines: string[]) => ['BEGIN:VEVENT', 'UID:1', 'SUMMARY:Fair', ...lines, 'END:VEVENT'].join('\r\n');
const calendar = (...parts: string[]) => ['BEGIN:VCALENDAR', ...parts, 'END:VCALENDAR', ''].join('\r\n');
const read = (...parts: string[]) => calendarRecords(calendar(...parts), {}, NOW);

const WEEKLY = ['DTSTART;TZID=Europe/Berlin:20240106T100000', 'DURATION:PT2H', 'RRULE:FREQ=WEEKLY'];
const THIS_SATURDAY = 'RECURRENCE-ID;TZID=Europe/Berlin:20260314T100000';
const DATES: Record<string, [parts: string[], start: string, end?: string]> = {
  'a whole day': [[event('DTSTART;VALUE=DATE:20260314', 'DTEND;VALUE=DATE:20260315')], '2026-03-14'],
  'several days': [[event('DTSTART;VALUE=DATE:20260314', 'DTEND;VALUE=DATE:20260317')], '2026-03-14', '2026-03-16'],
  'a time in UTC': [[event('DTSTART:20260314T100000Z')], '2026-03-14 10:00 UTC'],
  'a time in UTC, in a calendar that has a zone': [
    ['X-WR-TIMEZONE:America/Los_Angeles', event('DTSTART:20260315T020000Z')],
    '2026-03-14 19:00',
  ],
  'a weekly event': [[event(...WEEKLY)], '2026-03-14 10:00', '2026-03-14 12:00'],
  'a daily event': [[event('DTSTART;VALUE=DATE:20260101', 'RRULE:FREQ=DAILY')], '2026-03-11'],
  'an added date, given as a period': [
    [event('DTSTART:20260101T090000Z', 'RDATE;VALUE=PERIOD:20260401T090000Z/PT1H')],
    '2026-04-01 09:00 UTC',
  ],
  'a series that is over': [[event('DTSTART;VALUE=DATE:20240106', 'RRULE:FREQ=MONTHLY;COUNT=3')], '2024-03-06'],
  'a series that skips a week': [
    [event(...WEEKLY, 'EXDATE;TZID=Europe/Berlin:20260314T100000')],
    '2026-03-21 10:00',
    '2026-03-21 12:00',
  ],
  'a series with a date moved': [
    [event(THIS_SATURDAY, 'DTSTART;TZID=Europe/Berlin:20260315T150000'), event(...WEEKLY)],
    '2026-03-15 15:00',
  ],
  'a series with a date cancelled': [
    [event(...WEEKLY), event(THIS_SATURDAY, WEEKLY[0], 'STATUS:CANCELLED')],
    '2026-03-21 10:00',
    '2026-03-21 12:00',
  ],
};

describe('a calendar', () => {
  it('gives what a visitor may read of an event, and not who is invited', () => {
    const { records } = read(
      event(
        'DESCRIPTION:<p>Stalls\\, games</p>',
        'LOCATION:Mill pond',
        'CATEGORIES:Family,Outdoors',
        'GEO:51.4;-3.1',
        'URL:https://example.com/fair',
        'ATTACH;FMTTYPE=image/jpeg:https://example.com/fair.jpg',
        'ATTENDEE:mailto:guest@example.com',
        'BEGIN:VALARM\r\nDESCRIPTION:Reminder\r\nEND:VALARM',
      ),
    );
    assert.deepEqual(records, [
      {
        title: 'Fair',
        description: 'Stalls, games',
        location: 'Mill pond',
        categories: ['Family', 'Outdoors'],
        url: 'https://example.com/fair',
        image: 'https://example.com/fair.jpg',
        latitude: 51.4,
        longitude: -3.1,
      },
    ]);
  });

  for (const [name, [parts, start, end]] of Object.entries(DATES)) {
    it(`dates ${name}`, () =>
      assert.deepEqual(read(...parts), { records: [{ title: 'Fair', start, ...(end && { end }) }], warnings: [] }));
  }

  it('leaves out private and cancelled events, with a note', () => {
    const { records, warnings } = read(
      ...['CLASS:PRIVATE', 'CLASS:CONFIDENTIAL', 'STATUS:CANCELLED', 'CLASS:PUBLIC'].map((line) => event(line)),
    );
    assert.equal(records.length, 1);
    assert.match(warnings[0], /left out: 3\. To include/);
  });

  for (const line of ['DTSTART:soon', 'RRULE:FREQ=SECONDLY', 'RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30']) {
    it(`keeps an event whose ${line} gives no date, and names it`, () => {
      const { records, warnings } = read(event(line, 'DTSTART:20200101T100000'));
      assert.deepEqual(records, [{ title: 'Fair' }]);
      assert.match(warnings[0], /date of "Fair"/);
    });
  }

  it('is read however it was saved', async () => {
    const text = calendar(event('LOCATION:Köln'));
    const expected = { records: [{ title: 'Fair', location: 'Köln' }], warnings: [] };
    const foldedInALetter = Buffer.from(text.replace('ö', '\xc3\r\n \xb6'), 'latin1');
    for (const bytes of [utf8(`\uFEFF${text}`), Buffer.from(`\uFEFF${text}`, 'utf16le'), foldedInALetter]) {
      assert.deepEqual(await readBytes(bytes), expected);
    }
    assert.deepEqual(parseRecords(`\n${text}`.replace(/\r?\n/g, '\n    ')), expected);
  });

  it('is refused when cut short', () => {
    assert.throws(() => parseRecords(calendar(event()).slice(0, -30)), {
      code: 'bad-file',
      message: /Export it again/,
    });
  });
});
