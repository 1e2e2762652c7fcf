// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';

/** An attribute's value, whatever its prefix. */
export type Attribute = (name: string) => string | undefined;

interface Visitor {
  open?(tag: string, attribute: Attribute): void;
  /** `text` is what stood since the last tag opened. */
  close?(tag: string, text: string): void;
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

export const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';

/** Walks one part of a workbook without building its tree, which for a large sheet would not fit in memory. */
export function scanXml(part: Uint8Array | undefined, { open, close }: Visitor): void {
  if (!part) return;
  let text = '';
  new Parser()
    .on('openTag', (tag, attributes, decode) => {
      text = '';
      open?.(withoutPrefix(tag), (name) => {
        const all = attributes();
        const value = all[name] ?? all[Object.keys(all).find((key) => withoutPrefix(key) === name) ?? name];
        return value && decode(value);
      });
    })
    .on('text', (part, decode) => (text += decode(part)))
    .on('cdata', (part) => (text += part))
    .on('closeTag', (tag) => close?.(withoutPrefix(tag), text))
    .parse(new TextDecoder().decode(part));
}

/** Gathers a cell's text from its runs, without the readings that Japanese Excel keeps beside them. */
export class RichText {
  private text = '';
  private isReading = false;

  open(tag: string): void {
    if (tag === 'rPh') this.isReading = true;
  }

  close(tag: string, text: string): void {
    if (tag === 'rPh') this.isReading = false;
    if (tag === 't' && !this.isReading) this.text += text;
  }

  take(): string {
    const text = this.text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
    this.text = '';
    return text;
  }
}
