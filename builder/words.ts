export const quoted = (name: string): string => `“${name}”`;

export const listed = (names: string[]): string => new Intl.ListFormat('en-GB').format(names);

/** The first few names, and how many more there are. */
export const someOf = (names: string[], most = 3): string =>
  listed(
    names.length > most + 1 ? [...names.slice(0, most), `${(names.length - most).toLocaleString('en')} more`] : names,
  );
