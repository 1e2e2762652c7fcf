const MINUTE = 60_000;

/** The device's day and zone, as the `today` setting gives them. */
export function localToday(): string {
  const offset = -new Date().getTimezoneOffset();
  const zone = new Date(Math.abs(offset) * MINUTE).toJSON().slice(11, 16);
  return `${new Date(Date.now() + offset * MINUTE).toJSON().slice(0, 10)}${offset < 0 ? '-' : '+'}${zone}`;
}
