// An accent is dark under dark text and light under light text, so that it reads wherever the code is pasted.

export const HUES = { blue: 258, green: 152, teal: 205, purple: 305, pink: 355, orange: 48 };

export const accentOf = (hue: number): string => `oklch(from currentColor clamp(0.47, l, 0.78) 0.14 ${hue} / 1)`;

/** The lightness up to which any hue has a contrast of 4.5 on white, and from which it has on a dark page. */
const DARK_ENOUGH = 0.5;
const LIGHT_ENOUGH = 0.72;
const OWN_ACCENT = /^oklch\(from currentColor clamp\(min\(([\d.]+),.*\) ([\d.]+ [\d.]+) \/ 1\)$/;

/** The colour in a colour field, made darker or lighter only on a page where it could not be read. */
export function readableAccent(field: HTMLInputElement): string {
  field.style.color = `oklch(from ${field.value} l c h)`;
  const computed = getComputedStyle(field).color.replaceAll('none', '0');
  field.style.color = '';
  const parts = /^oklch\((\S+) (\S+) (\S+)\)$/.exec(computed)?.slice(1);
  if (!parts) return field.value;
  const [lightness, chroma, hue] = parts.map((part) => +(+part).toFixed(5));
  const range = `min(${lightness}, ${DARK_ENOUGH}), l, max(${lightness}, ${LIGHT_ENOUGH})`;
  return `oklch(from currentColor clamp(${range}) ${chroma} ${hue} / 1)`;
}

/** The colour that the maker chose, as a colour field takes it. */
export function colourOf(accent = ''): string | undefined {
  const [, lightness, tint] = OWN_ACCENT.exec(accent) ?? [];
  if (!lightness) return /^#\w{6}$/.test(accent) ? accent : undefined;
  const canvas = document.createElement('canvas').getContext('2d')!;
  canvas.fillStyle = `oklch(${lightness} ${tint})`;
  canvas.fillRect(0, 0, 1, 1);
  const channels = [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
